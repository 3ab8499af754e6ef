package org.matrizant.continuation.orbit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;

/**
 * The two indices k = λ + 1/λ of the multipliers other than the trivial ones. For an orbit in the plane of the bodies
 * the first is the in-plane index and the second the vertical one; otherwise the first is the larger. A model with two
 * degrees of freedom has only the first, and NaN as the second. Other systems have the two of their largest multipliers.
 *
 * @param imaginary not zero when the indices are the conjugates {@code first} ± i·{@code imaginary}
 * @param index (|λ| + 1/|λ|)/2 for the largest multiplier, exactly 1 for a stable orbit
 */
public record Stability(double first, double second, double imaginary, double index) {
    public static Stability real(double first, double second) {
        double largest =
                Math.max(Double.isNaN(first) ? 0 : Math.abs(first), Double.isNaN(second) ? 0 : Math.abs(second));
        return new Stability(first, second, 0, Math.max(1, largest / 2));
    }

    /** Those of a block of four. */
    static Stability ofPair(Block block) {
        double sum = block.sum();
        double discriminant = block.discriminant();
        if (discriminant < 0) {
            return conjugates(sum / 2, Math.sqrt(-discriminant) / 2);
        }
        double far = (sum + Math.copySign(Math.sqrt(discriminant), sum)) / 2;
        double near = Math.abs(far) < 4 ? sum - far : block.product() / far;
        return real(Math.max(far, near), Math.min(far, near));
    }

    private static Stability conjugates(double real, double imaginary) {
        double index = (FastMath.hypot(real + 2, imaginary) + FastMath.hypot(real - 2, imaginary)) / 4;
        return new Stability(real, real, imaginary, Math.max(1, index));
    }

    /** From multipliers that need not come in pairs. */
    static Stability ofMultipliers(List<Complex> multipliers) {
        List<Complex> largestFirst = multipliers.stream()
                .sorted(Comparator.comparingDouble(multiplier -> -multiplier.norm()))
                .toList();
        List<Complex> indices = largestFirst.stream()
                .filter(multiplier -> multiplier.getImaginary() >= 0 && multiplier.norm() > 0)
                .map(multiplier -> multiplier.add(multiplier.reciprocal()))
                .toList();
        double modulus =
                largestFirst.isEmpty() ? 1 : Math.max(1, largestFirst.get(0).norm());
        double first = indices.isEmpty() ? Double.NaN : indices.get(0).getReal();
        double second = indices.stream()
                .mapToDouble(Complex::getReal)
                .filter(k -> Math.abs(k - first) > 1e-6 * Math.abs(first))
                .findFirst()
                .orElse(Double.NaN);
        double imaginary = indices.isEmpty() ? 0 : Math.abs(indices.get(0).getImaginary());
        return new Stability(first, second, imaginary < 1e-9 ? 0 : imaginary, (modulus + 1 / modulus) / 2);
    }

    /** The indices of the squares of these multipliers. */
    Stability squared(boolean sorted) {
        if (imaginary != 0) {
            return conjugates(first * first - imaginary * imaginary - 2, Math.abs(2 * first * imaginary));
        }
        double a = first * first - 2;
        double b = second * second - 2;
        return sorted && b > a ? real(b, a) : real(a, b);
    }

    /** The multipliers of two real or conjugate indices. */
    public List<Complex> multipliers() {
        return Stream.of(new Complex(first, imaginary), new Complex(second, -imaginary))
                .filter(k -> !k.isNaN())
                .flatMap(k -> {
                    Complex root = k.multiply(k).subtract(4).sqrt();
                    Complex larger = Collections.max(
                                    List.of(k.add(root), k.subtract(root)), Comparator.comparingDouble(Complex::norm))
                            .divide(2);
                    return Stream.of(larger, larger.reciprocal());
                })
                .toList();
    }
}

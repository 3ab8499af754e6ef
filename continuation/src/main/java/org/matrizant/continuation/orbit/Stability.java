package org.matrizant.continuation.orbit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/**
 * The two indices k = λ + 1/λ of the multipliers other than the trivial pair. For an orbit in the plane of the
 * bodies the first is the in-plane index and the second the vertical one; otherwise the first is the larger. A model
 * with two degrees of freedom has only the first, and NaN as the second.
 *
 * @param imaginary not zero when the indices are the conjugates {@code first} ± i·{@code imaginary}
 * @param index (|λ| + 1/|λ|)/2 for the largest multiplier, exactly 1 for a stable orbit
 */
public record Stability(double first, double second, double imaginary, double index) {
    /** Reduces the monodromy matrix of the orbit through {@code state}, which lies in the fixed set of {@code plane}. */
    public static Stability of(Model model, State state, Matrizant monodromy, Reflection plane) {
        int n = model.dimension();
        List<State> basis = new ArrayList<>();
        extend(basis, model.flow(state));
        extend(basis, model.jacobiGradient(state));
        int trivial = basis.size();
        List<State> inside = IntStream.range(0, n)
                .filter(i -> !plane.flips(i))
                .mapToObj(i -> State.axis(n, i))
                .toList();
        while (basis.size() < inside.size()) {
            // The axis that sticks out most from the span so far.
            extend(
                    basis,
                    Collections.max(
                            inside,
                            Comparator.comparingDouble(
                                    axis -> rejection(basis, axis).norm())));
        }
        // On the energy surface, and across the flow, the trivial multipliers are gone by construction.
        List<State> across = basis.subList(trivial, basis.size());
        double[][] reduced = new double[across.size()][across.size()];
        for (int j = 0; j < across.size(); j++) {
            State image = monodromy.times(across.get(j));
            for (int i = 0; i < across.size(); i++) {
                reduced[i][j] = across.get(i).dot(image);
            }
        }
        if (across.size() == 4) {
            return ofReduced(reduced);
        }
        double vertical = IntStream.range(0, n)
                .filter(plane::flips)
                .mapToDouble(i -> monodromy.get(i, i))
                .sum();
        return real(reduced[0][0] + reduced[1][1], inside.size() < n ? vertical : Double.NaN);
    }

    /** From k₁ + k₂ = tr B, and k₁k₂ + 2 = the sum of B's principal 2×2 minors. */
    private static Stability ofReduced(double[][] b) {
        double sum = 0;
        double product = -2;
        for (int i = 0; i < b.length; i++) {
            sum += b[i][i];
            for (int j = 0; j < i; j++) {
                product += b[i][i] * b[j][j] - b[i][j] * b[j][i];
            }
        }
        double discriminant = sum * sum - 4 * product;
        if (discriminant < 0) {
            double real = sum / 2;
            double imaginary = Math.sqrt(-discriminant) / 2;
            double index = (FastMath.hypot(real + 2, imaginary) + FastMath.hypot(real - 2, imaginary)) / 4;
            return new Stability(real, real, imaginary, Math.max(1, index));
        }
        double far = (sum + Math.copySign(Math.sqrt(discriminant), sum)) / 2;
        double near = far == 0 ? 0 : product / far;
        return real(Math.max(far, near), Math.min(far, near));
    }

    private static Stability real(double first, double second) {
        double largest = Double.isNaN(second) ? Math.abs(first) : Math.max(Math.abs(first), Math.abs(second));
        return new Stability(first, second, 0, Math.max(1, largest / 2));
    }

    private static void extend(List<State> basis, State vector) {
        State rest = rejection(basis, vector);
        basis.add(rest.times(1 / rest.norm()));
    }

    private static State rejection(List<State> basis, State vector) {
        State rest = vector;
        for (State unit : basis) {
            rest = rest.plus(-rest.dot(unit), unit);
        }
        return rest;
    }
}

package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.internal.Multipliers;
import org.matrizant.continuation.internal.tolerance.EventTolerances;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.continuation.shooting.Member;

/**
 * Test functions that read the multipliers themselves. A determinant keeps its sign when two multipliers leave the unit
 * circle together, as in a symmetric system; the number of unstable ones does not.
 */
final class StabilityChanges {
    /** Beside a value that is noise, one that is this many times the noise shows a change all the same. */
    private static final double STARK = 1e4;

    private StabilityChanges() {}

    /** For each m, a function that is positive where at least m multipliers are unstable, if it changes sign on the way. */
    static List<TestFunction<Member>> along(List<Member> members) {
        double[] first = excesses(members.get(0).orbit());
        boolean[] changes = new boolean[first.length];
        for (Member member : members.subList(1, members.size())) {
            double[] own = excesses(member.orbit());
            for (int m = 0; m < Math.min(first.length, own.length); m++) {
                changes[m] |= own[m] > 0 != first[m] > 0;
            }
        }
        List<TestFunction<Member>> functions = new ArrayList<>();
        for (int m = 0; m < first.length; m++) {
            if (changes[m]) {
                functions.add(function(m));
            }
        }
        return functions;
    }

    private static TestFunction<Member> function(int m) {
        return new TestFunction<>(member -> excess(member.orbit(), m), member -> noise(member.orbit(), m));
    }

    /** Whether a function changes sign by more than rounding explains. */
    static boolean shows(TestFunction<Member> function, Member a, Member b) {
        double before = Math.abs(function.at(a)) / function.noise().applyAsDouble(a);
        double after = Math.abs(function.at(b)) / function.noise().applyAsDouble(b);
        return function.crosses(a, b) && (Math.min(before, after) > 1 || Math.max(before, after) > STARK);
    }

    private static double excess(Orbit orbit, int m) {
        double[] all = excesses(orbit);
        return m < all.length ? all[m] : Double.NaN;
    }

    private static double noise(Orbit orbit, int m) {
        return Multipliers.arePaired(orbit)
                ? 10 * BifurcationCondition.noise(orbit) + EventTolerances.LEAST_INDEX_NOISE
                : 10 * orbit.stability().floquet().get(m).error();
    }

    /** How far each multiplier is beyond being stable, the furthest first: ln|λ|, or for a pair |k| − 2. */
    private static double[] excesses(Orbit orbit) {
        Stability stability = orbit.stability();
        if (Double.isNaN(stability.error())) {
            return new double[0]; // of a catalog of format 1
        }
        if (!Multipliers.arePaired(orbit)) {
            return stability.floquet().stream()
                    .mapToDouble(Multiplier::logModulus)
                    .toArray();
        }
        if (stability.floquet().isEmpty()) {
            boolean quadruplet = stability.imaginary() * stability.imaginary() > noise(orbit, 0);
            double first = quadruplet ? 2 * stability.index() - 2 : Math.abs(stability.first()) - 2;
            double second = quadruplet ? first : Math.abs(stability.second()) - 2;
            return Double.isNaN(first) || Double.isNaN(second)
                    ? DoubleStream.of(first, second).filter(Double::isFinite).toArray()
                    : new double[] {Math.max(first, second), Math.min(first, second)};
        }
        return stability.floquet().stream()
                .mapToDouble(multiplier -> multiplier.logModulus() > 10 * multiplier.error()
                        ? 2 - 2 * FastMath.cosh(multiplier.logModulus())
                        : 2
                                - 2
                                        * FastMath.cos(Math.min(
                                                Math.abs(multiplier.angle()), Math.PI - Math.abs(multiplier.angle())))
                                + Math.max(0, -multiplier.logModulus()))
                .sorted()
                .map(lack -> -lack)
                .toArray();
    }
}

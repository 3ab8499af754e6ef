package org.matrizant.continuation.event;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.internal.Multipliers;
import org.matrizant.continuation.internal.tolerance.EventTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.continuation.shooting.Indicator;
import org.matrizant.dynamics.Reflection;

/** What the multipliers of a special orbit must satisfy. A miss is in the index k = λ + 1/λ, or in the square of λ's. */
final class BifurcationCondition {
    private final Kind kind;
    private final double angle;

    /** The condition of a kind at which a multiplier is e^(i·angle), if it is at such a root of unity. */
    private BifurcationCondition(Kind kind, double angle) {
        this.kind = kind;
        this.angle = angle;
    }

    static BifurcationCondition of(Kind kind) {
        return new BifurcationCondition(kind, kind == Kind.PERIOD_DOUBLING ? Math.PI : 0);
    }

    static BifurcationCondition of(Indicator indicator, Closure closure) {
        int maps = closure.twist().equals(Reflection.IDENTITY) ? 1 : 2;
        return new BifurcationCondition(indicator.kind(closure), 2 * Math.PI * maps * indicator.p() / indicator.q());
    }

    /** That of the bifurcation which an orbit is nearest to, among those that change its stability. */
    static BifurcationCondition nearest(Orbit orbit) {
        BifurcationCondition real = Stream.of(of(Kind.BRANCH), of(Kind.PERIOD_DOUBLING))
                .min(Comparator.comparingDouble(condition -> condition.miss(orbit)))
                .orElseThrow();
        BifurcationCondition complex = of(Multipliers.arePaired(orbit) ? Kind.KREIN : Kind.TORUS);
        // Two multipliers that meet at ±1 meet the complex conditions too.
        return real.miss(orbit) < Math.max(EventTolerances.WIDEST_MISS, complex.miss(orbit)) ? real : complex;
    }

    Kind kind() {
        return kind;
    }

    /** What rounding may have done to an index near ±2. */
    static double noise(Orbit orbit) {
        Stability stability = orbit.stability();
        return stability.floquet().isEmpty()
                ? 2 * stability.index() * stability.error()
                : stability.floquet().stream()
                        .filter(multiplier -> Math.abs(multiplier.logModulus()) < 1)
                        .mapToDouble(multiplier -> multiplier.error()
                                * (multiplier.error()
                                        + 2 * Math.abs(multiplier.logModulus())
                                        + Math.abs(FastMath.sin(multiplier.angle()))))
                        .max()
                        .orElse(0);
    }

    double miss(Orbit orbit) {
        List<Multiplier> multipliers = orbit.stability().nontrivial();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < multipliers.size(); i++) {
            Multiplier multiplier = multipliers.get(i);
            double miss = switch (kind) {
                case TORUS -> multiplier.isReal() ? least : multiplier.logModulus() * multiplier.logModulus();
                case KREIN ->
                    multipliers.subList(0, i).stream()
                            .mapToDouble(other -> multiplier
                                    .times(other.reciprocal())
                                    .index()
                                    .subtract(2)
                                    .norm())
                            .min()
                            .orElse(least);
                default -> multiplier.index().subtract(2 * FastMath.cos(angle)).norm();
            };
            least = miss < least ? miss : least;
        }
        return least;
    }

    /** The miss below which there is nothing to gain. */
    double enough(Orbit orbit) {
        return Multipliers.arePaired(orbit)
                ? EventTolerances.PAIRED_MISS / 100
                : EventTolerances.UNPAIRED_MISS * EventTolerances.UNPAIRED_MISS;
    }

    /** A multiplier that is mostly rounding may meet any condition by chance, and then confirms nothing. */
    boolean holds(Orbit orbit) {
        return Multipliers.arePaired(orbit)
                ? miss(orbit)
                        <= Math.max(EventTolerances.PAIRED_MISS, Math.min(EventTolerances.WIDEST_MISS, noise(orbit)))
                : miss(orbit) <= EventTolerances.UNPAIRED_MISS && noise(orbit) <= EventTolerances.WIDEST_MISS;
    }
}

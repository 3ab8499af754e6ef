package org.matrizant.continuation.internal.transition;

import java.util.List;
import org.matrizant.continuation.internal.tolerance.TransitionTolerances;
import org.matrizant.dynamics.internal.ephemeris.Mass;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.Scale;
import org.matrizant.dynamics.model.SystemDefinition;

/** The real bodies that a restricted problem stands for. */
public enum Primaries {
    EARTH_MOON(NamedSystem.EARTH_MOON_384400, Mass.EARTH, Mass.MOON, TransitionTolerances.EARTH_MOON_RATIO),
    /** Its frame follows the barycentre of the Earth and the Moon. */
    SUN_EARTH(NamedSystem.SUN_EARTH, Mass.SUN, Mass.EARTH, TransitionTolerances.SUN_EARTH_RATIO);

    /** It has their real mean distance and motion. */
    public final NamedSystem named;

    public final int primary;
    public final int secondary;
    private final double tolerance;

    Primaries(NamedSystem named, int primary, int secondary, double tolerance) {
        this.named = named;
        this.primary = primary;
        this.secondary = secondary;
        this.tolerance = tolerance;
    }

    /**
     * Those with a system's mass ratio.
     *
     * @throws IllegalArgumentException when there are none
     */
    public static Primaries of(SystemDefinition system) {
        if (!(system instanceof SystemDefinition.Restricted restricted)
                || (restricted.radiation() != null
                        && !restricted.radiation().equals(new SystemDefinition.Radiation(1, 1)))) {
            throw new IllegalArgumentException(
                    "only orbits of the circular restricted problem, without radiation, are carried into an ephemeris");
        }
        for (Primaries pair : List.of(values())) {
            if (Math.abs(restricted.mu() / pair.named.mu() - 1) <= pair.tolerance) {
                return pair;
            }
        }
        throw new IllegalArgumentException("the ephemeris model serves the systems earth-moon-384400, earth-moon and"
                + " sun-earth, and none of them has the mass ratio " + restricted.mu());
    }

    public Scale scale() {
        return named.scale();
    }

    /** That of the Sun, the Earth or the Moon, in km. */
    public static double radius(int body) {
        Scale scale = (body == Mass.SUN ? SUN_EARTH : EARTH_MOON).scale();
        return body == Mass.MOON ? scale.secondaryRadius() : scale.primaryRadius();
    }

    /** The secondary's Hill radius in km, the size of most orbits. */
    public double hillRadius() {
        return scale().length() * StrictMath.cbrt(named.mu() / 3);
    }
}

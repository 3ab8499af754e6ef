package org.matrizant.dynamics.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.matrizant.dynamics.internal.Tolerances;

/**
 * The seven systems of NASA/JPL's Three-Body Periodic Orbits catalog, with its constants, the Sun with Jupiter, and
 * the Earth and the Moon in the units of most papers. The primaries' radii are the IAU's: equatorial for the Earth, nominal for the Sun, and mean for the others.
 */
public enum NamedSystem {
    EARTH_MOON(1.215058560962404e-02, new Scale(389703.264829278, 382981.289129055, 6378.137, 1737.1)),
    SUN_EARTH(3.0542e-06, new Scale(149597870.7, 5022635.34820215, 695700, 6378)),
    SUN_MARS(3.227154996101724e-07, new Scale(208321281.703548, 8253621.92588451, 695700, 3389.5)),
    MARS_PHOBOS(1.611081404409632e-08, new Scale(9468.25503898377, 4451.83899462989, 3389.5, 11.267)),
    JUPITER_EUROPA(2.52801752854e-05, new Scale(668518.69872684, 48562.3417930319, 69911, 1560.8)),
    SATURN_TITAN(2.366393158331484e-04, new Scale(1195677.15191758, 212238.272684231, 58232, 2574.7)),
    SATURN_ENCELADUS(1.901109735892602e-07, new Scale(238529.333386019, 18913.2798604104, 58232, 252.1)),

    /** The Sun has 1047.3486 times the mass of Jupiter and its moons, at 5.202887 au. */
    SUN_JUPITER(1 / 1048.3486, Scale.of(1.32712440041e11 * (1 + 1 / 1047.3486), 5.202887 * 149597870.7, 695700, 69911)),
    /** DE440's gravitational parameters at 384,400 km, and the Moon's mean radius. */
    EARTH_MOON_384400(
            4902.800118 / (398600.435507 + 4902.800118),
            Scale.of(398600.435507 + 4902.800118, 384400, 6378.137, 1737.4));

    private final double mu;

    @SuppressWarnings("ImmutableEnumChecker") // a record of doubles
    private final Scale scale;

    NamedSystem(double mu, Scale scale) {
        this.mu = mu;
        this.scale = scale;
    }

    /** The one with this mass ratio, to the digits that tables give. */
    public static Optional<NamedSystem> withMassRatio(double mu) {
        return Stream.of(values())
                .filter(system -> Math.abs(mu / system.mu - 1) < Tolerances.SAME_MASS_RATIO)
                .findFirst();
    }

    /** The one that has these units. */
    public static Optional<NamedSystem> withScale(Scale scale) {
        return Stream.of(values()).filter(system -> system.scale.equals(scale)).findFirst();
    }

    /** The names of the primary and the secondary, such as Earth and Moon. */
    public List<String> bodies() {
        return Stream.of(name().split("_", -1))
                .limit(2)
                .map(body -> body.charAt(0) + body.substring(1).toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The name that users type, such as {@code earth-moon}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public double mu() {
        return mu;
    }

    public Scale scale() {
        return scale;
    }

    public SystemDefinition.Restricted definition() {
        return new SystemDefinition.Restricted(mu, null, false, scale);
    }
}

package org.matrizant.dynamics.model;

import java.util.Locale;

/** The systems of NASA/JPL's Three-Body Periodic Orbits catalog, with its constants. */
public enum NamedSystem {
    EARTH_MOON(1.215058560962404e-02, 389703.264829278, 382981.289129055, 1737.1),
    SUN_EARTH(3.0542e-06, 149597870.7, 5022635.34820215, 6378),
    SUN_MARS(3.227154996101724e-07, 208321281.703548, 8253621.92588451, 3389.5),
    MARS_PHOBOS(1.611081404409632e-08, 9468.25503898377, 4451.83899462989, 11.267),
    JUPITER_EUROPA(2.52801752854e-05, 668518.69872684, 48562.3417930319, 1560.8),
    SATURN_TITAN(2.366393158331484e-04, 1195677.15191758, 212238.272684231, 2574.7),
    SATURN_ENCELADUS(1.901109735892602e-07, 238529.333386019, 18913.2798604104, 252.1);

    private final double mu;
    private final double lengthUnit;
    private final double timeUnit;
    private final double secondaryRadius;

    NamedSystem(double mu, double lengthUnit, double timeUnit, double secondaryRadius) {
        this.mu = mu;
        this.lengthUnit = lengthUnit;
        this.timeUnit = timeUnit;
        this.secondaryRadius = secondaryRadius;
    }

    /** The name that users type, such as {@code earth-moon}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public double mu() {
        return mu;
    }

    /** The distance between the bodies, in km. */
    public double lengthUnit() {
        return lengthUnit;
    }

    /** The time in which the bodies turn by one radian, in s. */
    public double timeUnit() {
        return timeUnit;
    }

    /** In km. */
    public double secondaryRadius() {
        return secondaryRadius;
    }

    public SystemDefinition definition() {
        return new SystemDefinition.Restricted(mu, false);
    }
}

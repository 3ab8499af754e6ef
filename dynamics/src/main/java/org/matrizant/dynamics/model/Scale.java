package org.matrizant.dynamics.model;

/**
 * The physical size of a restricted problem. A radius that is not known is NaN.
 *
 * @param length the distance between the bodies, in km
 * @param time in which they turn by one radian, in s
 * @param primaryRadius in km
 * @param secondaryRadius in km
 */
public record Scale(double length, double time, double primaryRadius, double secondaryRadius) {
    /** The constant of gravitation in km³/(kg s²) (CODATA 2018). */
    public static final double G = 6.6743e-20;

    /** From Kepler's third law, with the sum of the two gravitational parameters in km³/s². */
    public static Scale of(double gm, double distance, double primaryRadius, double secondaryRadius) {
        return new Scale(distance, distance * Math.sqrt(distance / gm), primaryRadius, secondaryRadius);
    }

    /** In km/s. */
    public double speed() {
        return length / time;
    }

    /** The unit of time, in days. */
    public double days() {
        return time / 86_400;
    }
}

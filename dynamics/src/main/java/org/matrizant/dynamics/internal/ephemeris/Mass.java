package org.matrizant.dynamics.internal.ephemeris;

/**
 * A body that pulls.
 *
 * @param body NAIF's number
 * @param gm in km³/s²
 */
public record Mass(int body, double gm) {
    public static final int SUN = 10;
    public static final int MOON = 301;
    public static final int EARTH = 399;
}

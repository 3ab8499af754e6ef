package org.matrizant.dynamics.model;

import org.matrizant.dynamics.State;

/**
 * A point mass at rest in the model's frame, where the equations are singular.
 *
 * @param position as many coordinates as the model has positions
 * @param mass the gravitational parameter, in the model's units; radiation lessens it, or makes it negative
 * @param radius of its surface, or NaN
 */
public record Body(String name, State position, double mass, double radius) {
    public double distance(State state) {
        double sum = 0;
        for (int i = 0; i < position.dimension(); i++) {
            sum += (state.get(i) - position.get(i)) * (state.get(i) - position.get(i));
        }
        return Math.sqrt(sum);
    }

    /** The radius (m/3)^⅓ within which the body's pull outweighs the tide (Hill). */
    public double hillRadius() {
        return StrictMath.cbrt(Math.abs(mass) / 3);
    }
}

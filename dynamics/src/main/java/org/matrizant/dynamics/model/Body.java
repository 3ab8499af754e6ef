package org.matrizant.dynamics.model;

import org.matrizant.dynamics.State;

/**
 * A point mass at rest in the model's frame, where the equations are singular.
 *
 * @param position as many coordinates as the model has positions
 * @param mass the gravitational parameter, in the model's units
 */
public record Body(String name, State position, double mass) {
    public double distance(State state) {
        return State.of(position.dimension(), state::get).minus(position).norm();
    }

    /** The radius (m/3)^⅓ within which the body's pull outweighs the tide (Hill). */
    public double hillRadius() {
        return StrictMath.cbrt(Math.abs(mass) / 3);
    }
}

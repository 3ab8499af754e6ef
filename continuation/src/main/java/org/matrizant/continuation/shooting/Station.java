package org.matrizant.continuation.shooting;

import org.matrizant.continuation.orbit.Closure;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arc;

/**
 * A solution of the closing conditions, with the family's direction there.
 *
 * @param tangent of unit length in the local {@link Metric}
 * @param arc the part of the orbit that {@code closure} needs
 * @param determinant of the conditions bordered by the tangent: it changes sign at a branch point, not at a fold
 */
public record Station(Closure closure, Point point, Point tangent, Arc arc, double determinant) {
    public Station reversed() {
        return new Station(closure, point, tangent.times(-1), arc, -determinant);
    }

    /** The rate of the Jacobi constant along the tangent. */
    public double jacobiSlope(Model model) {
        return model.jacobiGradient(point.state()).dot(tangent.state());
    }

    /** A guess for a neighbour in the family, to be corrected across {@code direction}. */
    public Guess neighbour(Point near, Point direction) {
        return new Guess(closure, near, direction, arc.state());
    }
}

package org.matrizant.continuation.shooting;

import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.system.Jacobian;

/**
 * The Jacobian and the residual of the closing conditions, in local units. The unknowns are the free components of each
 * node, the period, the parameter if one is varied, and for an asymmetric orbit with an integral a slack.
 */
public final class Linearization {
    private final Jacobian jacobian;

    Linearization(Jacobian jacobian) {
        this.jacobian = jacobian;
    }

    /** How far the conditions are missed. */
    public double residual() {
        return jacobian.residual();
    }

    /** The derivatives of the conditions by the unknowns. */
    public RealMatrix matrix() {
        return jacobian.matrix();
    }

    /** What each condition must change by. */
    public RealVector defect() {
        return jacobian.defect();
    }

    /**
     * A direction, of either sign, in which the conditions do not change.
     *
     * @param normal a direction to which it must be orthogonal
     * @param angle turns it from the best such direction towards the second best
     */
    public Point nullDirection(@Nullable Point normal, double angle) {
        return jacobian.nullDirection(normal, angle);
    }

    /** The change that a vector of unknowns stands for. */
    public Point point(double[] scaled) {
        return jacobian.point(scaled);
    }
}

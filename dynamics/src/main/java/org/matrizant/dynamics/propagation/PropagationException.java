package org.matrizant.dynamics.propagation;

/** An orbit that cannot be followed to its end. */
public final class PropagationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What stopped it. */
    public enum Obstacle {
        /** The series stopped converging, or left the real numbers. */
        SINGULARITY,
        /** It took more steps than allowed. */
        WORK_LIMIT
    }

    private final Obstacle obstacle;

    PropagationException(Obstacle obstacle, double time) {
        super(
                (obstacle == Obstacle.SINGULARITY ? "the orbit meets a singularity" : "the work limit is reached")
                        + " at t = " + time,
                null,
                false,
                false);
        this.obstacle = obstacle;
    }

    public Obstacle obstacle() {
        return obstacle;
    }
}

package org.matrizant.continuation.shooting;

/** Abandons a step, from however deep within it the cause was met. */
public final class Setback extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Correction.Cause reason;

    public Setback(Correction.Cause reason) {
        super(reason.explanation(), null, false, false);
        this.reason = reason;
    }

    public Correction.Cause reason() {
        return reason;
    }
}

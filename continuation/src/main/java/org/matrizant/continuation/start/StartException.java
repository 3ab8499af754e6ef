package org.matrizant.continuation.start;

import org.matrizant.continuation.trace.Ending;

/** A family that cannot begin. */
public final class StartException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Ending.Reason reason;

    private StartException(Ending.Reason reason, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
    }

    /** The system has no such family, which is no failure. */
    static StartException absent(String why) {
        return new StartException(Ending.Reason.ABSENT, why);
    }

    public static StartException failed(String why) {
        return new StartException(Ending.Reason.FAILED, why);
    }

    public Ending ending() {
        return new Ending(reason, String.valueOf(getMessage()));
    }
}

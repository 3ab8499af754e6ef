package org.matrizant.continuation.start;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.trace.Ending;

/** A family that cannot begin. */
public final class StartException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Ending.Reason reason;
    private final @Nullable String subject;

    private StartException(Ending.Reason reason, @Nullable String subject, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
        this.subject = subject;
    }

    /** The system has no such family, which is no failure. */
    static StartException absent(String why) {
        return new StartException(Ending.Reason.ABSENT, null, why);
    }

    /** The same where {@code why} names a libration point or a family. */
    static StartException absent(String subject, String why) {
        return new StartException(Ending.Reason.ABSENT, subject, why);
    }

    public static StartException failed(String why) {
        return failed(null, why);
    }

    /** The same where {@code why} may name a libration point or a family. */
    static StartException failed(@Nullable String subject, String why) {
        return new StartException(Ending.Reason.FAILED, subject, why);
    }

    public Ending ending() {
        String detail = String.valueOf(getMessage());
        return subject == null ? Ending.of(reason, detail) : Ending.about(reason, subject, detail);
    }
}

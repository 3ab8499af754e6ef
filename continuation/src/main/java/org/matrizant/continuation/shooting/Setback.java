package org.matrizant.continuation.shooting;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;

/** A step rejection: abandons a continuation step, from however deep within it the cause was met. */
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

    /** The result of the first attempt that succeeds; when none does, the first one's setback is thrown. */
    public static <T> T first(List<Supplier<T>> attempts) {
        Setback first = null;
        for (Supplier<T> attempt : attempts) {
            try {
                return attempt.get();
            } catch (Setback setback) {
                first = first == null ? setback : first;
            }
        }
        throw requireNonNull(first);
    }
}

package org.matrizant.protocol;

import java.util.List;
import org.apache.pekko.util.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * The progress of some work, in the forms of its kind.
 *
 * @param failure why it could not be done, which ends it
 */
public record Result(
        List<ByteString> items,
        @Nullable ByteString checkpoint,
        boolean done,
        @Nullable String failure) {
    public Result {
        items = List.copyOf(items);
    }

    /** Keeps the checkpoint, from which the work may be tried again. */
    public static Result failed(@Nullable ByteString from, String cause) {
        return new Result(List.of(), from, true, cause);
    }
}

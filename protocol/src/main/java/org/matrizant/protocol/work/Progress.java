package org.matrizant.protocol.work;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one advance has given.
 *
 * @param checkpoint where to go on; work that is done needs none
 * @param failure why work that is done has not given what was asked for
 */
public record Progress<C, I>(
        List<I> items,
        @Nullable C checkpoint,
        boolean done,
        @Nullable String failure) {
    public Progress(List<I> items, @Nullable C checkpoint, boolean done) {
        this(items, checkpoint, done, null);
    }

    public Progress {
        items = List.copyOf(items);
        if (!done && checkpoint == null) {
            throw new IllegalArgumentException("work that goes on needs a checkpoint");
        }
    }
}

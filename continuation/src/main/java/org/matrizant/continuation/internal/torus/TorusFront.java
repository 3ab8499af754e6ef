package org.matrizant.continuation.internal.torus;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.torus.TorusEnding;

/**
 * All that it takes to go on with a family of tori.
 *
 * @param circles those of the last two tori, the older first; fewer at the start
 * @param count the tori so far
 * @param step the length of the next step, unless steps have failed
 * @param nodes with which the next torus is first tried
 * @param failures what has stopped each attempt since the last torus
 */
public record TorusFront(
        List<Circle> circles,
        int count,
        double step,
        int nodes,
        List<TorusEnding> failures,
        @Nullable TorusEnding ending) {
    public TorusFront {
        circles = List.copyOf(circles);
        failures = List.copyOf(failures);
    }

    TorusFront failed(TorusEnding cause) {
        return new TorusFront(
                circles,
                count,
                step,
                nodes,
                Stream.concat(failures.stream(), Stream.of(cause)).toList(),
                null);
    }

    TorusFront ended(TorusEnding cause) {
        return new TorusFront(List.of(), count, step, nodes, List.of(), cause);
    }
}

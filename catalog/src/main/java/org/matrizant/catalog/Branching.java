package org.matrizant.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.trace.Limits;

/**
 * Which of the families that leave a campaign's families are traced too.
 *
 * @param depth how many generations
 * @param multiples the ratios of a new family's period to its parent's: 1 at a branch point, 2 at a period doubling
 * @param until their limits; without any, each has its parent's
 */
public record Branching(
        int depth, List<Integer> multiples, @Nullable Limits until) {
    public static final Branching NONE = new Branching(0, List.of(1), null);

    public Branching {
        multiples = multiples.stream().distinct().sorted().toList();
    }
}

package org.matrizant.continuation.start;

import java.util.Optional;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.trace.Ending;

/**
 * A tile of a grid search: some cells of one row. A cell lies between two neighbouring starts at right angles to the
 * x-axis. The tile's orbits are not a family: each is one that the search has found, and a family may start from it.
 *
 * @param count the starts in the whole row, from {@code from} to {@code to}
 * @param first the tile's first cell; the row has count − 1 with ẏ > 0, and then as many with ẏ < 0
 * @param last the one after its last
 * @param crossings the most crossings of the x-axis in half a period
 * @param period the longest that is looked for
 * @param followed whether the families of its orbits are to be traced
 */
public record GridStart(
        double jacobi,
        double from,
        double to,
        int count,
        int first,
        int last,
        int crossings,
        double period,
        boolean followed)
        implements Start {
    public double x(int i) {
        return from + (to - from) * i / (count - 1);
    }

    @Override
    public Seed seed(Solver solver) {
        throw StartException.failed("a tile of a search has no one first orbit");
    }

    @Override
    public Optional<Ending> behind() {
        return Optional.of(Ending.of(Ending.Reason.LIMIT, "the tile's edge"));
    }
}

package org.matrizant.catalog.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matrizant.continuation.trace.Side;

/** A family that was begun in format 1: its rows lie about index 0, and runs go on from both their ends. */
record MixedQuery(OrbitQuery rows, OrbitQuery runs) implements OrbitQuery {
    @Override
    public Stream<Placed> between(int least, int most) {
        return Stream.concat(
                Stream.concat(runs.between(least, Math.min(most, -1)), rows.between(least, most)),
                runs.between(Math.max(least, 0), most));
    }

    @Override
    public List<Placed> among(List<Integer> indices) {
        return Stream.concat(rows.among(indices).stream(), runs.among(indices).stream())
                .sorted(Comparator.comparingInt(Placed::index))
                .toList();
    }

    @Override
    public Optional<Integer> outermost(Side side) {
        return Stream.concat(rows.outermost(side).stream(), runs.outermost(side).stream())
                .reduce(side == Side.FORWARD ? Integer::max : Integer::min);
    }
}

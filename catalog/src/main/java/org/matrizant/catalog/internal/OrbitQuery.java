package org.matrizant.catalog.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matrizant.catalog.sql.Database;
import org.matrizant.continuation.trace.Side;

/** Some of one family's orbits, in one stored form. */
public interface OrbitQuery {
    /** Those with indices from {@code least} to {@code most}, rising, in bounded memory. */
    Stream<Placed> between(int least, int most);

    /** Those that have one of these indices, which rise. */
    List<Placed> among(List<Integer> indices);

    /** The same for evenly spread indices, where a neighbour will do for any but the outermost if it is cheaper to read. */
    default List<Placed> near(List<Integer> indices) {
        return among(indices);
    }

    /** The least index, or the greatest. */
    Optional<Integer> outermost(Side side);

    /**
     * A family's orbits in whichever forms it has them.
     *
     * @param name for messages
     */
    static OrbitQuery of(Database database, long family, String name, OrbitFilter filter) {
        if (database.format() == 1) {
            return new Format1Query(database, family, name, filter);
        }
        OrbitQuery runs = new RunQuery(database, family, name, filter);
        return database.read(sql -> OrbitRows.hasFormat1(sql, family))
                ? new MixedQuery(new Format1Query(database, family, name, filter), runs)
                : runs;
    }
}

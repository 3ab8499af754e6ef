package org.matrizant.coordinator.work.orbits;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.search.internal.Tile;
import org.matrizant.continuation.shooting.Coordinates;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Workshop;
import org.matrizant.continuation.start.GridStart;
import org.matrizant.continuation.trace.Side;
import org.matrizant.coordinator.work.JsonKind;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Form;
import org.matrizant.protocol.work.Progress;

/** Searches a tile of a grid. */
public final class TileSearch extends JsonKind<TileSearch.Definition, Tile.Cursor, Yield> {
    static final String NAME = "tile";

    /** A tile in its system, and how its orbits are corrected. */
    public record Definition(
            SystemDefinition system, GridStart grid, Coordinates coordinates, int highestMultiple, Method method) {
        /** The catalog has a tile's settings in the form of a family's, which its finds inherit. */
        public static Definition of(Family stored) {
            return new Definition(
                    stored.system(),
                    (GridStart) stored.start(),
                    stored.coordinates(),
                    stored.highestMultiple(),
                    stored.method());
        }
    }

    public TileSearch() {
        super(NAME, Definition.class, Tile.Cursor.class, Yield.class);
    }

    @Override
    public Form<Yield> items() {
        return Yield.FORM;
    }

    @Override
    public Progress<Tile.Cursor, Yield> advance(Definition tile, Tile.@Nullable Cursor from, Budget budget) {
        Problem problem = new Problem(tile.system().model(), tile.coordinates(), tile.highestMultiple(), null, 0);
        Tile.Finds finds = new Tile(tile.grid(), tile.system(), new Solver(problem, new Workshop()))
                .search(from, FamilyEnd.inOrbits(budget, tile.system(), Integer.MAX_VALUE));
        boolean done = finds.next() == null;
        Yield found = Yield.of(
                Side.FORWARD,
                finds.before(),
                finds.members().stream().map(Member::orbit).toList(),
                done ? tile.grid().behind().orElseThrow() : null,
                tile.method(),
                finds.effort());
        return new Progress<>(List.of(found), finds.next(), done);
    }
}

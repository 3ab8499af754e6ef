package org.matrizant.continuation.search;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.search.internal.Tile;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.GridStart;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * The search of a tile, for a caller that drives it as it would a family. A campaign runs it as a kind of work of its
 * own, which needs no frontier.
 */
public final class Scan {
    private final GridStart grid;
    private final Tile tile;

    public Scan(GridStart grid, SystemDefinition system, Solver solver) {
        this.grid = grid;
        this.tile = new Tile(grid, system, solver);
    }

    /** Whether a system is one that can be searched: a rotating frame that is symmetric about the x-axis. */
    public static boolean suits(SystemDefinition system) {
        Model model = system.inPlane().model();
        return model.dynamics().frame().isPresent()
                && model.symmetry().reversors().contains(Reflection.of(1, 2));
    }

    /** Goes on from the cell after that of the last orbit, which the frontier holds. */
    public Segment advance(@Nullable Frontier frontier, Budget budget) {
        // A frontier needs an orbit, so only a number of orbits ends a segment.
        Tile.Finds finds = tile.search(
                frontier == null ? null : Tile.Cursor.of(frontier),
                new Budget(Math.max(1, budget.orbits()), Long.MAX_VALUE));
        Tile.Cursor next = finds.next();
        return new Segment(
                finds.before(),
                finds.members().stream().map(Member::orbit).toList(),
                next == null ? null : next.asFrontier(finds.members().get(0)),
                next == null ? grid.behind().orElseThrow() : null,
                finds.effort());
    }
}

package org.matrizant.continuation.search.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.SearchTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.shooting.Effort;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Layout;
import org.matrizant.continuation.shooting.Layouts;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.GridStart;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Side;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.Bracket;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * Searches a tile. Where ẋ at the nth return changes sign across a cell, an orbit between the two starts meets the
 * axis at right angles again, and so is periodic.
 */
public final class Tile {
    /** Cells that are shot at once. */
    private static final int RUN = 256;

    private static final int REFINEMENTS = 40;

    /**
     * How far a tile has been searched.
     *
     * @param cell the next one
     * @param found the orbits of those before it
     */
    public record Cursor(int cell, int found) {
        /** Format 1 and {@code Scan} keep a cursor in the tally of a frontier. */
        public static Cursor of(Frontier frontier) {
            return new Cursor(frontier.tally().given(), frontier.count());
        }

        public Frontier asFrontier(Member any) {
            return Frontier.at(Side.FORWARD, any, 0, 0, false).with(new Frontier.Tally(found, 0, cell));
        }
    }

    /**
     * The orbits of a run of cells.
     *
     * @param before how many the tile had before these
     * @param next null at the tile's edge
     */
    public record Finds(
            int before, List<Member> members, @Nullable Cursor next, Effort effort) {}

    /** A periodic orbit, by its start and its returns in half a period. */
    private record Root(State start, List<Shots.Return> returns) {
        Shots.Return end() {
            return returns.get(returns.size() - 1);
        }
    }

    private final GridStart grid;
    private final Solver solver;
    private final Shots shots;
    private final int cells;

    public Tile(GridStart grid, SystemDefinition system, Solver solver) {
        this.grid = grid;
        this.solver = solver;
        shots = new Shots(system.inPlane().model(), grid.jacobi(), grid.crossings(), grid.period() / 2);
        cells = grid.count() - 1;
    }

    /** Searches on until the budget is used up. Wherever it is cut, it finds the same orbits. */
    public Finds search(@Nullable Cursor from, Budget budget) {
        int before = from == null ? 0 : from.found();
        int cell = from == null ? grid.first() : from.cell();
        List<Member> found = new ArrayList<>();
        boolean spent = false;
        while (cell < grid.last() && !spent) {
            int offset = cell % cells;
            int sign = cell < cells ? 1 : -1;
            int length = Math.min(RUN, Math.min(grid.last() - cell, cells - offset));
            List<List<Shots.Return>> returns = shots.returns(
                    IntStream.rangeClosed(offset, offset + length)
                            .mapToObj(i -> shots.start(grid.x(i), sign))
                            .toList(),
                    grid.crossings());
            for (int i = 0; i < length && !spent; i++, cell++) {
                found.addAll(search(cell, returns.get(i), returns.get(i + 1)));
                spent = found.size() >= budget.orbits();
            }
            // Only between runs, so that no shot is made twice.
            spent |= effort().taylorSteps() >= budget.taylorSteps();
        }
        return new Finds(before, found, cell < grid.last() ? new Cursor(cell, before + found.size()) : null, effort());
    }

    private Effort effort() {
        return shots.with(solver.workshop().effort());
    }

    private List<Member> search(int cell, List<Shots.Return> left, List<Shots.Return> right) {
        List<Member> found = new ArrayList<>();
        for (int n = 1; n <= Math.min(left.size(), right.size()); n++) {
            root(cell, n, left, right)
                    .filter(root -> isLeast(root) && !isFoundEarlier(root, cell))
                    .flatMap(this::corrected)
                    .ifPresent(found::add);
        }
        return found;
    }

    /** The orbit in a cell that meets the axis squarely at its nth return. Where the sign changes by a jump there is none. */
    private Optional<Root> root(int cell, int n, List<Shots.Return> left, List<Shots.Return> right) {
        if (Math.min(left.size(), right.size()) < n) {
            return Optional.empty();
        }
        Bracket bracket = new Bracket();
        bracket.reset(grid.x(cell % cells), slant(left.get(n - 1)), grid.x(cell % cells + 1), slant(right.get(n - 1)));
        for (int i = 0; i < REFINEMENTS && bracket.changesSign() && !bracket.isStalled(); i++) {
            double c = bracket.next(0);
            State start = shots.start(c, cell < cells ? 1 : -1);
            List<Shots.Return> returns = shots.returns(start, n);
            if (returns.size() < n) {
                break;
            }
            double atC = slant(returns.get(n - 1));
            if (Math.abs(atC)
                    < (Math.abs(c - bracket.last()) < SearchTolerances.STALLED_BRACKET
                            ? SearchTolerances.STALLED_RIGHT_ANGLE
                            : SearchTolerances.RIGHT_ANGLE)) {
                return Optional.of(new Root(start, returns));
            }
            bracket.narrow(c, atC);
        }
        return Optional.empty();
    }

    /** The sine of the angle by which a return misses the right angle. */
    private static double slant(Shots.Return at) {
        return at.vx() / Math.sqrt(at.vx() * at.vx() + at.vy() * at.vy());
    }

    /** With an earlier right angle it is a shorter orbit run several times, which that return has found. */
    private static boolean isLeast(Root root) {
        return root.returns().stream()
                .limit(root.returns().size() - 1)
                .noneMatch(at -> Math.abs(slant(at)) < 10 * SearchTolerances.STALLED_RIGHT_ANGLE);
    }

    /** An orbit has two right angles, and belongs to the first cell that finds either. */
    private boolean isFoundEarlier(Root root, int cell) {
        Shots.Return end = root.end();
        double place = (end.x() - grid.from()) / (grid.to() - grid.from()) * cells;
        int other = (int) place + (end.vy() > 0 ? 0 : cells);
        if (!(place >= 0 && place < cells) || other >= cell) {
            return false;
        }
        int n = root.returns().size();
        IntFunction<List<Shots.Return>> from = i -> shots.returns(shots.start(grid.x(i), end.vy() > 0 ? 1 : -1), n);
        return root(other, n, from.apply((int) place), from.apply((int) place + 1))
                .filter(twin -> Math.abs(twin.end().time() / end.time() - 1) < SearchTolerances.SAME_PERIOD)
                .isPresent();
    }

    private Optional<Member> corrected(Root root) {
        Model model = solver.model();
        int half = model.dimension() / 2;
        State state = State.zero(2 * half)
                .with(0, root.start().get(0))
                .with(half + 1, root.start().get(3));
        Point point = new Point(state, 2 * root.end().time());
        try {
            return Optional.of(solver.correct(Layouts.lay(
                    solver,
                    new Guess(Closure.of(model, state, 0), Layout.PLAIN, point, null, Guess.Quality.PREDICTED))));
        } catch (Setback e) {
            return Optional.empty();
        }
    }
}

package org.matrizant.continuation.internal.transition;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.TransitionTolerances;
import org.matrizant.continuation.internal.transition.Shooting.Shot;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.internal.ephemeris.Legs;

/**
 * Closes the gaps of a transition by Levenberg and Marquardt's method, with a damping that falls as the squared gaps do
 * (Yamashita and Fukushima 2001). A step is a pure function of the front. For one thread.
 */
public final class GapSolver {
    /** The flights of all legs after which it gives up. Most orbits take under 10. */
    private static final int MOST_SHOTS = 400;

    /** And those in a row that do not halve the squared gaps. */
    private static final int PATIENCE = 50;

    /** A step along a curved valley climbs its side. Up to so many short ones lead down again before it is judged. */
    private static final int RETURNS = 8;

    private static final double RETURN_DAMPING = 2000;

    /** The share of the predicted gain from which a step is good. */
    private static final double GOOD = 0.5;

    private static final double RAISE = 4;

    /**
     * How the search stands.
     *
     * @param raise the factor by which a bad step raises the damping
     * @param shots how often all legs have been flown
     * @param mark the squared gaps when they last halved, which was after {@code marked} shots
     */
    public record Search(double damping, double raise, int shots, double mark, int marked, Gaps gaps) {
        public boolean isClosed() {
            return gaps.open() == 0;
        }

        public boolean isOver() {
            return isClosed() || shots >= MOST_SHOTS || shots - marked >= PATIENCE;
        }
    }

    /** The best nodes so far. */
    public record Front(List<Track.Sample> nodes, Search search) {}

    private final Transition transition;
    private final Shooting shooting;

    /** That of the last front, which saves flying it again. */
    private @Nullable Shot kept;

    public GapSolver(Transition transition, Legs legs) {
        this.transition = transition;
        shooting = new Shooting(transition, legs);
    }

    /** Goes from the start to the end, and shows each front. */
    public Front solve(Consumer<Search> progress) {
        Front front = start();
        progress.accept(front.search());
        while (!front.search().isOver()) {
            front = step(front);
            progress.accept(front.search());
        }
        return front;
    }

    /**
     * The three-body orbit, with its gaps.
     *
     * @throws IllegalArgumentException when a leg of it cannot be flown
     */
    public Front start() {
        Shot shot = shot(transition.guess());
        return new Front(
                shot.nodes(), new Search(TransitionTolerances.FIRST_DAMPING, RAISE, 1, shot.cost(), 1, shot.widest()));
    }

    private Shot shot(List<Track.Sample> nodes) {
        if (kept == null || !kept.nodes().equals(nodes)) {
            kept = shooting.shoot(nodes)
                    .orElseThrow(() -> new IllegalArgumentException("a leg of the orbit falls into a body's centre"));
        }
        return kept;
    }

    public Front step(Front front) {
        Search search = front.search();
        Shot from = shot(front.nodes());
        double damping = search.damping();
        LeastChange least = new LeastChange(from.slopes(), damping);
        double[] change = least.of(from.gaps());
        double[] left = least.gapsAfter(from.gaps(), change);
        double good = from.cost() - GOOD * (from.cost() - LeastChange.dot(left, 0, left, 0, left.length));
        Optional<Shot> trial = shooting.shoot(shooting.moved(from.nodes(), change));
        int shots = search.shots() + 1;
        for (int i = 0; i < RETURNS && trial.isPresent() && trial.get().cost() > good; i++) {
            Shot high = trial.get();
            Optional<Shot> lower = shooting.shoot(shooting.moved(
                            high.nodes(), new LeastChange(high.slopes(), RETURN_DAMPING * damping).of(high.gaps())))
                    .filter(shot -> shot.cost() < high.cost());
            shots++;
            if (lower.isEmpty()) {
                break;
            }
            trial = lower;
        }
        Shot next = trial.filter(shot -> shot.cost() < from.cost()).orElse(null);
        if (next == null) {
            return new Front(
                    from.nodes(),
                    new Search(
                            Math.max(TransitionTolerances.LEAST_DAMPING, damping * search.raise()),
                            2 * search.raise(),
                            shots,
                            search.mark(),
                            search.marked(),
                            from.widest()));
        }
        kept = next;
        boolean halved = next.cost() <= search.mark() / 2;
        return new Front(
                next.nodes(),
                new Search(
                        next.cost() > good
                                ? damping
                                : damping * Math.min(TransitionTolerances.DAMPING_KEPT, next.cost() / from.cost()),
                        RAISE,
                        shots,
                        halved ? next.cost() : search.mark(),
                        halved ? shots : search.marked(),
                        next.widest()));
    }
}

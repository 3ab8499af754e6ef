package org.matrizant.continuation.internal.transition;

import static org.matrizant.continuation.internal.transition.LeastChange.M;
import static org.matrizant.continuation.internal.transition.LeastChange.N;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.cross;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.join;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.position;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.velocity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matrizant.continuation.internal.tolerance.TransitionTolerances;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.ephemeris.Legs;
import org.matrizant.dynamics.internal.ephemeris.PointMasses;

/**
 * The equations of multiple shooting: the gap after each leg, and how it varies with the nodes.
 *
 * <p>A node may move in time too, and then turns with the two bodies. The phase of a long trajectory wanders, which as a
 * change of times is almost linear, and as a change of states along a curved orbit is not.
 */
final class Shooting {
    private static final double DAY = 86_400;

    /** How many times further a node goes along its path by a change of its time than by an equal one of its state. */
    private static final double EASE = 3;

    /** In its units, the speed below which a node counts as at rest in the turning frame. */
    private static final double SLOWEST = 0.1;

    /** Some nodes with their gaps, in the units of the nodes, and their slopes as {@link LeastChange} takes them. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Shot(List<Track.Sample> nodes, double[] gaps, double[][] slopes, Gaps widest) {
        /** The sum of the squares. */
        double cost() {
            return LeastChange.dot(gaps, 0, gaps, 0, gaps.length);
        }
    }

    private final PointMasses model;
    private final Legs legs;
    private final int secondary;

    /** Of each node: the changes of its state and its time that count as one, and the frame's spin there. */
    private final List<State> units = new ArrayList<>();

    private final double[] timeUnits;
    private final List<State> spins = new ArrayList<>();

    Shooting(Transition transition, Legs legs) {
        this.legs = legs;
        model = transition.model;
        secondary = transition.reference.pair.secondary;
        double length = transition.reference.pair.hillRadius();
        timeUnits = new double[transition.nodes.size()];
        for (int k = 0; k < timeUnits.length; k++) {
            Transition.Node node = transition.nodes.get(k);
            double time = transition.timeUnit() / transition.reference.rate(node.cut());
            State unit = State.of(6, i -> i < 3 ? length : length / time);
            units.add(unit);
            spins.add(transition.frame(node.time()).spin);
            State start = transition.inertial(node.cut().state(), node.time());
            State drift = model.rate(start, node.time()).minus(carried(k, new Track.Sample(node.time(), start)));
            // The first and the last keep their times, and so hold the span.
            timeUnits[k] = k == 0 || k == timeUnits.length - 1
                    ? 0
                    : EASE / Math.max(drift.over(unit).norm(), SLOWEST / time);
        }
    }

    /** The rate of a node's state while it keeps its place beside the secondary, in the turning frame. */
    private State carried(int k, Track.Sample node) {
        State near = node.state().minus(model.state(secondary, node.time()));
        return join(
                cross(spins.get(k), position(near)).plus(model.derivative(secondary, 1, node.time())),
                cross(spins.get(k), velocity(near)).plus(model.derivative(secondary, 2, node.time())));
    }

    /** None where the nodes are out of order, or a leg falls into a point mass. */
    Optional<Shot> shoot(List<Track.Sample> nodes) {
        int count = nodes.size() - 1;
        List<Legs.Leg> flights = IntStream.range(0, count)
                .mapToObj(k -> new Legs.Leg(
                        nodes.get(k).time(),
                        nodes.get(k).state(),
                        nodes.get(k + 1).time()))
                .toList();
        if (!flights.stream()
                .allMatch(leg -> leg.from() < leg.to() && leg.state().isFinite())) {
            return Optional.empty();
        }
        List<Optional<Legs.End>> ends = legs.fly(flights);
        if (ends.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        double[] gaps = new double[N * count];
        double[][] slopes = new double[count][];
        Gaps widest = new Gaps(0, 0, nodes.get(0).time(), 0);
        State carried = carried(0, nodes.get(0));
        for (int k = 0; k < count; k++) {
            Legs.End end = ends.get(k).orElseThrow();
            Track.Sample node = nodes.get(k);
            Track.Sample next = nodes.get(k + 1);
            State early = end.matrizant().times(carried.minus(model.rate(node.state(), node.time())));
            carried = carried(k + 1, next);
            State late = model.rate(end.state(), next.time()).minus(carried);
            State gap = end.state().minus(next.state());
            double[] slope = new double[N * M + N];
            for (int i = 0; i < N; i++) {
                double weight = 1 / units.get(k + 1).get(i);
                gaps[N * k + i] = gap.get(i) * weight;
                for (int j = 0; j < N; j++) {
                    slope[M * i + j] = end.matrizant().get(i, j) * units.get(k).get(j) * weight;
                }
                slope[M * i + N] = early.get(i) * timeUnits[k] * weight;
                slope[N * M + i] = late.get(i) * timeUnits[k + 1] * weight;
            }
            slopes[k] = slope;
            double allowed = Math.max(
                    TransitionTolerances.GAP,
                    TransitionTolerances.ROUNDED_GAP * position(next.state()).norm());
            double miss = position(gap).norm();
            double kick = velocity(gap).norm();
            widest = widest.with(miss, kick, next.time(), !(miss <= allowed && kick * DAY <= allowed));
        }
        return Optional.of(new Shot(nodes, gaps, slopes, widest));
    }

    /** The nodes after a change in their units. */
    List<Track.Sample> moved(List<Track.Sample> nodes, double[] change) {
        return IntStream.range(0, nodes.size())
                .mapToObj(k -> {
                    Track.Sample node = nodes.get(k);
                    double delay = change[M * k + N] * timeUnits[k];
                    double time = node.time() + delay;
                    State near = node.state()
                            .plus(State.of(N, i -> change[M * k + i]).each(units.get(k)))
                            .minus(model.state(secondary, node.time()));
                    State half = spins.get(k).times(delay / 2);
                    State state = join(turned(position(near), half), turned(velocity(near), half))
                            .plus(model.state(secondary, time));
                    // An epoch is rounded to some 1e-7 s, which the state must fly too.
                    return new Track.Sample(time, state.plus((time - node.time()) - delay, model.rate(state, time)));
                })
                .toList();
    }

    /** Cayley's rotation by a Gibbs vector, which needs no sine. */
    private static State turned(State vector, State half) {
        State across = cross(half, vector);
        return vector.plus(2 / (1 + half.dot(half)), across.plus(cross(half, across)));
    }
}

package org.matrizant.continuation.internal.connection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.connection.Connection;
import org.matrizant.continuation.internal.manifold.FloquetBundle;
import org.matrizant.continuation.internal.tolerance.ConnectionTolerances;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;

/**
 * A trajectory from a manifold's start to the section, in legs of fixed times. One shot would not do: rounding its start
 * by 1e-16 moves its end by 1e-10. The start is x(phase) + amplitude · w(phase), which is linear in the one unknown that
 * all else depends on so steeply.
 *
 * @param nodes the starts of the legs after the first
 * @param durations of the legs, negative on a stable manifold
 */
record ShotHalf(Manifold manifold, double phase, double amplitude, List<State> nodes, List<Double> durations) {
    /** The most that a leg magnifies errors, if a node can be laid there. */
    private static final double GROWTH = 200;

    private static final int MOST_LEGS = 20;

    /** Along a tube's trajectory. */
    static ShotHalf of(Plane plane, Tube tube, Tube.Point point) {
        return new ShotHalf(
                        tube.manifold,
                        point.phase(),
                        tube.side.sign() * tube.manifold.step(),
                        List.of(),
                        List.of(point.time()))
                .relaid(plane);
    }

    /** From a half that has been refined. */
    static ShotHalf of(Manifold manifold, Connection.Half half) {
        List<Track.Sample> all = half.nodes();
        FloquetBundle.Fibre fibre = Tube.fibres(manifold, half.phase()).get(0);
        State mode = fibre.vector().real();
        return new ShotHalf(
                manifold,
                half.phase(),
                all.get(0).state().minus(fibre.state()).dot(mode) / mode.dot(mode),
                all.subList(1, all.size() - 1).stream().map(Track.Sample::state).toList(),
                IntStream.range(1, all.size())
                        .mapToObj(k -> all.get(k).time() - all.get(k - 1).time())
                        .toList());
    }

    FloquetBundle.Fibre fibre() {
        return Tube.fibres(manifold, phase).get(0);
    }

    State start() {
        FloquetBundle.Fibre fibre = fibre();
        return manifold.displaced(fibre.state(), fibre.vector().real().times(amplitude));
    }

    /** The start of each leg, with the section at the time 0. */
    List<Track.Sample> starts() {
        List<Track.Sample> starts = new ArrayList<>();
        double time = 0;
        for (int k = nodes.size(); k >= 0; k--) {
            time -= durations.get(k);
            starts.add(0, new Track.Sample(time, k == 0 ? start() : nodes.get(k - 1)));
        }
        return starts;
    }

    /** The time after its start at which its amplitude is the manifold's step. */
    private double delay() {
        return FastMath.log(manifold.step() / Math.abs(amplitude))
                / manifold.multiplier().logModulus()
                * manifold.orbit().period();
    }

    /** From there to the section. */
    double duration() {
        return Math.abs(durations.stream().reduce(0.0, Double::sum) - delay());
    }

    /** On the manifold of a neighbouring orbit, whose mode may have been given the other sign. */
    ShotHalf on(Manifold other) {
        ShotHalf moved = new ShotHalf(other, phase, amplitude, nodes, durations);
        return moved.fibre().vector().real().dot(fibre().vector().real()) > 0
                ? moved
                : new ShotHalf(other, phase, -amplitude, nodes, durations);
    }

    /** The same trajectory from where its amplitude is the step, with new nodes. */
    ShotHalf relaid(Plane plane) {
        List<Track.Sample> old = starts();
        double later = phase + delay() / manifold.orbit().period();
        double signed = Math.copySign(manifold.step(), amplitude);
        List<State> states = new ArrayList<>();
        List<Double> legs = new ArrayList<>();
        State state = new ShotHalf(manifold, later, signed, nodes, durations).start();
        for (double time = old.get(0).time() + delay(); time != 0; ) {
            double leg = legs.size() + 1 < MOST_LEGS ? legFrom(plane, state, -time) : -time;
            legs.add(leg);
            double next = time + leg;
            if (next != 0) {
                Track.Sample from = old.stream()
                        .filter(node -> Math.abs(node.time()) >= Math.abs(next))
                        .reduce((a, b) -> b)
                        .orElse(new Track.Sample(time, state));
                state = plane.propagator().stateAfter(from.state(), next - from.time());
                states.add(state);
            }
            time = next;
        }
        return new ShotHalf(manifold, later, signed, states, legs);
    }

    private static double legFrom(Plane plane, State start, double left) {
        double[] node = {0};
        boolean[] grown = {false};
        plane.propagator().follow(start, left, step -> {
            State state = step.stateAt(0);
            if (plane.model().bodies().stream()
                    .allMatch(body -> body.distance(state) > ConnectionTolerances.NODE_CLEARANCE * body.hillRadius())) {
                node[0] = step.start();
            }
            grown[0] = node[0] != 0 && step.arcAt(step.length()).matrizant().norm() > GROWTH;
            return !grown[0];
        });
        return grown[0] ? node[0] : left;
    }

    Connection.Half result(State end) {
        List<Track.Sample> all = starts();
        all.add(new Track.Sample(0, end));
        return new Connection.Half(
                manifold.orbit().jacobi(),
                manifold.orbit().period(),
                amplitude * Tube.signAfterTurns(manifold, phase) > 0 ? Manifold.Side.PLUS : Manifold.Side.MINUS,
                Tube.fraction(phase),
                duration(),
                all);
    }
}

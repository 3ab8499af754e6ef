package org.matrizant.continuation.connection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/**
 * A trajectory that leaves one orbit on its unstable manifold and reaches another, or the same, on its stable one. It
 * is on the section at the time 0.
 *
 * @param deltaV the manoeuvre there, in normalised units; 0 between planar orbits, which need none
 * @param gap the most by which its pieces miss each other, in any variable but the velocity of a manoeuvre
 * @param leastDistances how near it comes to each of the model's bodies
 * @param fold whether the cuts only touch, so that two connections are born here as the Jacobi constant changes
 */
public record Connection(
        Half departure, Half arrival, double deltaV, double gap, List<Double> leastDistances, boolean fold) {
    /**
     * The part on one manifold.
     *
     * @param jacobi of that manifold's orbit
     * @param period likewise
     * @param phase the fraction of that period at which it starts, a small step from the orbit
     * @param duration the time between the section and the point at which it is the manifold's step from the orbit
     * @param nodes from that start to the section. Each leads to the next without magnifying errors much
     */
    public record Half(
            double jacobi, double period, Manifold.Side side, double phase, double duration, List<Track.Sample> nodes) {
        public Half {
            nodes = List.copyOf(nodes);
        }

        /** On the section. */
        public State state() {
            return nodes.get(nodes.size() - 1).state();
        }

        private Stream<Trajectory> legs() {
            return IntStream.range(1, nodes.size())
                    .mapToObj(k ->
                            new Trajectory(nodes.get(k - 1), List.of(), nodes.get(k), Trajectory.End.TIME, -1, true));
        }

        /** At equal times from its start to the section. */
        private List<Track.Sample> samples(Model model, int count) {
            double[] times = IntStream.range(0, count - 1)
                    .mapToDouble(i -> nodes.get(0).time() * (1 - i / (count - 1.0)))
                    .toArray();
            return Stream.concat(
                            legs().flatMap(leg -> leg
                                    .at(
                                            model,
                                            Arrays.stream(times)
                                                    .filter(time -> Math.abs(time)
                                                                    <= Math.abs(leg.start()
                                                                            .time())
                                                            && Math.abs(time)
                                                                    > Math.abs(leg.end()
                                                                            .time()))
                                                    .toArray())
                                    .stream()),
                            Stream.of(nodes.get(nodes.size() - 1)))
                    .toList();
        }

        /** The points of a smooth drawing, from its start to the section. */
        public List<State> toDraw(Model model) {
            return legs().flatMap(leg -> leg.toDraw(model).stream()).toList();
        }
    }

    public Connection {
        leastDistances = List.copyOf(leastDistances);
    }

    /** On the section, before any manoeuvre. */
    public State state() {
        return departure.state();
    }

    /** The time from one start to the other. */
    public double duration() {
        return departure.duration() + arrival.duration();
    }

    /** That of the orbit which it leaves. */
    public double jacobi() {
        return departure.jacobi();
    }

    /**
     * So many states, and at least four, in the order of time. Each half has its share at equal times, and ends on the
     * section, so the time 0 comes twice: before and after any manoeuvre. An angle runs on through the section.
     */
    public List<Track.Sample> samples(Model model, int count) {
        double share = departure.duration() / duration();
        int before = Math.max(2, Math.min(count - 2, (int) Math.round(count * share)));
        List<Track.Sample> samples = new ArrayList<>(arrival.samples(model, Math.max(2, count - before)));
        Collections.reverse(samples);
        State turns = model.unwound(arrival.state(), state()).minus(arrival.state());
        samples.replaceAll(
                sample -> new Track.Sample(sample.time(), sample.state().plus(turns)));
        samples.addAll(0, departure.samples(model, before));
        return samples;
    }
}

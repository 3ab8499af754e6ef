package org.matrizant.continuation.internal.transition;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.ephemeris.DenseFlight;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;
import org.matrizant.dynamics.internal.ephemeris.Legs;

/** The trajectory through nodes whose gaps are closed. It flies a leg again when it is asked for it. For one thread. */
public final class Ballistic {
    /** Those of 20 years of an NRHO, in 40 MB. */
    private static final int KEPT = 3500;

    public final Transition transition;
    public final Ephemeris.Span span;
    private final List<Track.Sample> nodes;
    private final double[] times;
    private final DenseFlight flight;
    private final Map<Integer, DenseFlight.Output> flown = new LinkedHashMap<>(16, 0.75f, true);

    public Ballistic(Transition transition, List<Track.Sample> nodes) {
        this.transition = transition;
        this.nodes = nodes;
        span = transition.span;
        times = nodes.stream().mapToDouble(Track.Sample::time).toArray();
        flight = transition.denseFlight();
    }

    /** The node at or before a time; −1 before the first. */
    private int nodeBefore(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }

    private DenseFlight.Output leg(int after) {
        Track.Sample node = nodes.get(Math.max(0, after));
        double to = after < 0 ? span.from() : after == times.length - 1 ? span.to() : times[after + 1];
        DenseFlight.Output output =
                flown.computeIfAbsent(after, unused -> flight.fly(new Legs.Leg(node.time(), node.state(), to)));
        if (flown.size() > KEPT) {
            flown.remove(flown.keySet().iterator().next());
        }
        return output;
    }

    /** From the model's centre, at a time within the span. */
    public State at(double time) {
        return leg(nodeBefore(time)).at(time);
    }

    /** From one of the model's bodies. */
    public State from(int body, double time) {
        return at(time).minus(transition.model.state(body, time));
    }

    /** In the turning and pulsating frame, as a state of the {@link Reference}. */
    public State normalised(double time) {
        return transition.frame(time).normalised(at(time), transition.timeUnit());
    }

    /** Rising times over the whole span: so many to each Taylor step, and so close together where the motion is fast. */
    public double[] grid(int parts) {
        double[] knots = DoubleStream.concat(
                        IntStream.range(times[0] > span.from() ? -1 : 0, times.length)
                                .boxed()
                                .flatMapToDouble(
                                        after -> Arrays.stream(leg(after).knots()))
                                .filter(time -> time < span.to()),
                        DoubleStream.of(span.to()))
                .toArray();
        return IntStream.rangeClosed(0, (knots.length - 1) * parts)
                .mapToDouble(i -> i % parts == 0
                        ? knots[i / parts]
                        : knots[i / parts] + (knots[i / parts + 1] - knots[i / parts]) * (i % parts) / parts)
                .toArray();
    }

    /** How long after the three-body orbit it is, about a time. */
    double delay(double time) {
        int node = Math.max(0, nodeBefore(time));
        return times[node] - transition.nodes.get(node).time();
    }

    /** The most that it is ahead of the three-body orbit or behind. */
    public double greatestDelay() {
        return Arrays.stream(times).map(time -> Math.abs(delay(time))).max().orElseThrow();
    }
}

package org.matrizant.continuation.internal.transition;

import static org.matrizant.dynamics.internal.ephemeris.Vectors.position;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.continuation.internal.member.Extremes;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * The three-body orbit that is carried over, with the places at which each revolution is cut into legs. Its states have
 * six components, from the secondary, and its times are normalised ones after the stored state.
 */
public final class Reference {
    /** A fifth of a halo's period, and more than a third of an NRHO's. */
    private static final double LONGEST_LEG = 0.6;

    private static final int LEAST_LEGS = 3;

    /** The most by which a leg magnifies errors, on average. */
    private static final double GROWTH = 5;

    /** The places in a leg that are tried for its cut. */
    private static final int PLACES = 20;

    public final Primaries pair;
    public final Orbit orbit;
    private final Model model;
    private final double mu;
    final Track.Sample periapsis;
    final Track.Sample apoapsis;

    /** The first is at the apoapsis, unless that is a close pass by the primary. */
    final List<Track.Sample> cuts = new ArrayList<>();

    /** Half the diagonal of the box about it. */
    final double size;

    /**
     * Lays the cuts.
     *
     * @throws IllegalArgumentException when the orbit cannot be carried over
     */
    public Reference(SystemDefinition system, Orbit orbit) {
        pair = Primaries.of(system);
        if (orbit.isSteady()) {
            throw new IllegalArgumentException("an equilibrium has no revolutions");
        }
        this.orbit = orbit;
        model = system.model();
        mu = system.restricted().orElseThrow().mu();
        Extremes apsides = Extremes.ofDistance(model, orbit, model.bodies().get(1));
        periapsis = centred(apsides.least());
        apoapsis = centred(apsides.greatest());
        int legs = (int) Math.ceil(Math.max(
                Math.max(LEAST_LEGS, orbit.period() / LONGEST_LEG),
                StrictMath.log(2 * orbit.stability().index()) / StrictMath.log(GROWTH)));
        List<Track.Sample> samples = at(IntStream.range(0, legs * PLACES)
                .mapToObj(i -> apoapsis.time() + orbit.period() * i / (legs * PLACES))
                .toList());
        for (int leg = 0; leg < legs; leg++) {
            cuts.add(calm(samples, leg * PLACES));
        }
        size = State.of(3, axis -> {
                    var extent = samples.stream()
                            .mapToDouble(sample -> sample.state().get(axis))
                            .summaryStatistics();
                    return (extent.getMax() - extent.getMin()) / 2;
                })
                .norm();
    }

    /** The sample nearest to a place that is in no close pass. There a small error of time is a large one of velocity. */
    private Track.Sample calm(List<Track.Sample> samples, int place) {
        List<Track.Sample> near = IntStream.range(1, 2 * (PLACES / 3) + 2)
                .mapToObj(k -> samples.get(Math.floorMod(place + (k % 2 == 0 ? k : -k) / 2, samples.size())))
                .toList();
        double slowest = near.stream().mapToDouble(this::rate).min().orElseThrow();
        return near.stream()
                .filter(sample -> rate(sample) <= 2 * slowest)
                .findFirst()
                .orElseThrow();
    }

    /** √(1 + Σ m/r³): how fast a neighbouring path parts from the orbit. */
    double rate(Track.Sample sample) {
        State r = position(sample.state());
        double near = r.norm();
        double far = r.plus(State.axis(3, 0)).norm();
        return Math.sqrt(1 + mu / (near * near * near) + (1 - mu) / (far * far * far));
    }

    /** The states at any times, each with its time reduced to one period. */
    public List<Track.Sample> at(List<Double> times) {
        List<Double> reduced = times.stream().map(this::reduced).toList();
        List<Double> sorted = reduced.stream().sorted().toList();
        List<Track.Sample> samples = Track.at(model, orbit, sorted);
        if (samples.size() < sorted.size()) {
            throw new IllegalArgumentException("the three-body orbit runs into a body's centre");
        }
        return reduced.stream()
                .map(time -> centred(samples.get(Collections.binarySearch(sorted, time))))
                .toList();
    }

    double reduced(double time) {
        return (time - Math.floor(time / orbit.period()) * orbit.period()) % orbit.period();
    }

    /** One period of it, close together where it bends. */
    public List<Track.Sample> toDraw(int least) {
        return Track.toDraw(model, orbit, least).stream().map(this::centred).toList();
    }

    private Track.Sample centred(Track.Sample sample) {
        State state = sample.state();
        int half = state.dimension() / 2;
        return new Track.Sample(
                sample.time(),
                State.of(6, i -> i == 0 ? state.get(0) - 1 + mu : i % 3 < half ? state.get(i / 3 * half + i % 3) : 0));
    }

    /** Whether it stays within half the bodies' distance of the secondary. */
    public boolean isNear() {
        return position(apoapsis.state()).norm() < 0.5;
    }

    /** In each revolution. */
    public int legs() {
        return cuts.size();
    }

    /** The time of the least distance from the secondary, or of the greatest. */
    public double apsis(boolean least) {
        return (least ? periapsis : apoapsis).time();
    }
}

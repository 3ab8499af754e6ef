package org.matrizant.continuation.internal.transition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.matrizant.continuation.internal.tolerance.TransitionTolerances;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.ephemeris.DenseFlight;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;
import org.matrizant.dynamics.internal.ephemeris.Mass;
import org.matrizant.dynamics.internal.ephemeris.PointMasses;
import org.matrizant.dynamics.internal.ephemeris.TaylorLegs;
import org.matrizant.dynamics.taylor.Lanes;

/**
 * So many revolutions of an orbit, laid out in real time. They take as long together as in the circular problem, which
 * holds the mean period, and with it a resonance.
 */
public final class Transition {
    /** A node: its time, and where the three-body orbit is then. */
    record Node(double time, Track.Sample cut) {}

    public final Reference reference;
    public final PointMasses model;
    public final Ephemeris.Span span;
    public final int revolutions;

    /** The orbit's time at the epoch. */
    public final double phase;

    /** The span's ends need not be among them. What lies outside them is flown outwards, and has no gap to close. */
    final List<Node> nodes = new ArrayList<>();

    /** The first of the masses is the centre. */
    public Transition(
            Reference reference, double phase, double epoch, int revolutions, List<Mass> masses, Ephemeris ephemeris) {
        this.reference = reference;
        this.phase = phase;
        this.revolutions = revolutions;
        span = span(reference.pair, reference.orbit.period(), epoch, revolutions);
        model = new PointMasses(masses, ephemeris, span);
        List<Node> first = reference.cuts.stream()
                .map(cut -> new Node(reference.reduced(cut.time() - phase) * timeUnit(), cut))
                .sorted(Comparator.comparingDouble(Node::time))
                .toList();
        for (int turn = 0; turn < revolutions; turn++) {
            for (Node node : first) {
                nodes.add(new Node(Math.min(span.to(), epoch + (turn * period() + node.time())), node.cut()));
            }
        }
        if (first.get(0).time() == 0) {
            nodes.add(new Node(span.to(), first.get(0).cut()));
        }
    }

    /** That of so many revolutions of a normalised period. It ends on a whole microsecond. */
    public static Ephemeris.Span span(Primaries pair, double period, double epoch, int revolutions) {
        return new Ephemeris.Span(
                epoch, rounded(epoch + revolutions * (period * pair.scale().time())));
    }

    /** The nearest time that a file can state. */
    public static double rounded(double time) {
        double whole = Math.floor(time);
        return whole + Math.rint((time - whole) / TransitionTolerances.MICROSECOND) * TransitionTolerances.MICROSECOND;
    }

    public double timeUnit() {
        return reference.pair.scale().time();
    }

    /** The three-body orbit's, in s. */
    public double period() {
        return reference.orbit.period() * timeUnit();
    }

    public int legs() {
        return nodes.size() - 1;
    }

    public SynodicFrame frame(double time) {
        return new SynodicFrame(model, reference.pair, time);
    }

    /** The orbit at each node, mapped through the frame of that instant. */
    List<Track.Sample> guess() {
        return nodes.stream()
                .map(node -> new Track.Sample(node.time(), inertial(node.cut().state(), node.time())))
                .toList();
    }

    /** Where a state of the {@link Reference} lies at a time. */
    public State inertial(State normalised, double time) {
        return frame(time).inertial(normalised, timeUnit());
    }

    public TaylorLegs taylorLegs() {
        return new TaylorLegs(model, reference.pair.hillRadius(), timeUnit(), Lanes.preferred());
    }

    DenseFlight denseFlight() {
        return new DenseFlight(model, reference.pair.hillRadius(), timeUnit(), Lanes.preferred());
    }
}

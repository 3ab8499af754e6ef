package org.matrizant.continuation.internal.connection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.continuation.internal.tolerance.ConnectionTolerances;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.dynamics.State;

/**
 * A tube's cut as chords. Starts are halved where the cut stretches or bends. Where it breaks, because a trajectory
 * meets a body or gains a crossing, halving never makes a chord, so the pieces stay apart.
 */
public final class Cut {
    public static final int MOST_TRAJECTORIES = 40_000;

    private static final int FIRST_TRAJECTORIES = 256;

    /**
     * A stretch of a cut between two phases.
     *
     * @param from the place of its first end, in the variables that are compared
     * @param thickness how far the cut may stray from it
     */
    record Chord(Tube.Point first, Tube.Point last, State from, State to, double thickness) {
        double length() {
            return to.minus(from).norm();
        }

        double width() {
            return last.phase() - first.phase();
        }
    }

    private record Gap(Tube.Point first, Tube.Point last) {
        double middle() {
            return (first.phase() + last.phase()) / 2;
        }
    }

    private final Tube tube;
    final List<Chord> chords = new ArrayList<>();
    private final Plane plane;
    private final double unresolved;
    private final double late;
    private boolean winds;

    public Cut(Tube tube, Plane plane) {
        this.tube = tube;
        this.plane = plane;
        List<Tube.Point> first = tube.at(IntStream.rangeClosed(0, FIRST_TRAJECTORIES)
                .mapToDouble(i -> (double) i / FIRST_TRAJECTORIES)
                .toArray());
        late = first.stream()
                        .skip(1)
                        .filter(point -> point.trajectory().reason() == Trajectory.End.TIME)
                        .count()
                / (double) FIRST_TRAJECTORIES;
        List<Gap> open = IntStream.range(1, first.size())
                .mapToObj(i -> new Gap(first.get(i - 1), first.get(i)))
                .toList();
        for (int flown = first.size(); !open.isEmpty() && flown + open.size() <= MOST_TRAJECTORIES; ) {
            flown += open.size();
            open = halved(open);
        }
        unresolved = open.stream()
                .mapToDouble(gap -> gap.last().phase() - gap.first().phase())
                .sum();
        chords.sort(Comparator.comparingDouble(chord -> chord.first().phase()));
    }

    /** Keeps the gaps that prove to be smooth as chords, and returns the halves of the others. */
    private List<Gap> halved(List<Gap> gaps) {
        List<Tube.Point> middles =
                tube.at(gaps.stream().mapToDouble(Gap::middle).toArray());
        List<Gap> open = new ArrayList<>();
        for (int i = 0; i < gaps.size(); i++) {
            Gap gap = gaps.get(i);
            Tube.Point middle = middles.get(i);
            if (isSmooth(gap.first(), middle, gap.last())) {
                for (Chord chord : halves(gap.first(), middle, gap.last(), 0)) {
                    if (chord.length() <= ConnectionTolerances.MOST_STRETCH * chord.width()) {
                        chords.add(chord);
                    } else {
                        winds = true;
                    }
                }
            } else if (middle.phase() - gap.first().phase() > ConnectionTolerances.FINEST_PHASE) {
                Stream.of(new Gap(gap.first(), middle), new Gap(middle, gap.last()))
                        .filter(Cut::mayArrive)
                        .forEach(open::add);
            }
        }
        return open;
    }

    /** Between two trajectories that fail in different ways there are often some that arrive. */
    private static boolean mayArrive(Gap gap) {
        Trajectory first = gap.first().trajectory();
        Trajectory last = gap.last().trajectory();
        return gap.first().arrives()
                || first.reason() != last.reason()
                || first.body() != last.body()
                || first.cuts().size() != last.cuts().size();
    }

    private boolean isSmooth(Tube.Point first, Tube.Point middle, Tube.Point last) {
        if (!first.arrives() || !middle.arrives() || !last.arrives()) {
            return false;
        }
        State from = withTime(first);
        State to = withTime(last);
        double chord = to.minus(from).norm();
        return chord <= 2 * ConnectionTolerances.LONGEST_CHORD
                && stray(from, withTime(middle), to) <= ConnectionTolerances.BEND * chord + ConnectionTolerances.NOISE;
    }

    /** The time tells the turns of a spiral apart. */
    private State withTime(Tube.Point point) {
        State scaled = plane.scaled(point.state());
        return State.of(
                scaled.dimension() + 1, i -> i < scaled.dimension() ? scaled.get(i) : point.time() / tube.period());
    }

    private static double stray(State from, State middle, State to) {
        return middle.plus(-0.5, from.plus(to)).norm();
    }

    /** A half strays a quarter as far as the whole. What was known before allows for a point of inflection. */
    private List<Chord> halves(Tube.Point first, Tube.Point middle, Tube.Point last, double before) {
        State from = place(first);
        State between = place(middle);
        State to = place(last);
        double thickness = stray(from, between, to) + before / 8 + ConnectionTolerances.NOISE;
        return List.of(
                new Chord(first, middle, from, between, thickness), new Chord(middle, last, between, to, thickness));
    }

    private State place(Tube.Point point) {
        return plane.place(point.state());
    }

    /** The halves of a chord; none if the trajectory between them does not arrive after all. */
    List<Chord> halves(Chord chord) {
        Tube.Point middle = tube.at(chord.first().phase() + chord.width() / 2).get(0);
        return middle.arrives() ? halves(chord.first(), middle, chord.last(), chord.thickness()) : List.of();
    }

    /** The share of the phases at which it was still rough when the trajectories had run out. */
    public double unresolved() {
        return unresolved;
    }

    /** The share at which a trajectory was still on its way when its time was up. */
    public double late() {
        return late;
    }

    /** Whether it is stretched beyond what rounding lets one follow, as where it winds round another tube without end. */
    public boolean winds() {
        return winds;
    }

    public boolean isEmpty() {
        return chords.isEmpty();
    }

    public Tube tube() {
        return tube;
    }

    /** Its unbroken pieces, as states. */
    public List<List<State>> pieces() {
        List<List<State>> pieces = new ArrayList<>();
        for (int i = 0; i < chords.size(); i++) {
            if (i == 0
                    || chords.get(i).first().phase() != chords.get(i - 1).last().phase()) {
                pieces.add(new ArrayList<>(List.of(chords.get(i).first().state())));
            }
            pieces.get(pieces.size() - 1).add(chords.get(i).last().state());
        }
        return pieces;
    }
}

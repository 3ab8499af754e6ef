package org.matrizant.continuation.internal.connection;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.matrizant.continuation.internal.tolerance.ConnectionTolerances;
import org.matrizant.dynamics.State;

/** The places where two cuts cross, by halving each pair of chords that may. Cuts that nearly touch are told apart so. */
public final class Intersections {
    /** With more pairs than this the cuts lie on each other, or are tangled beyond counting. */
    private static final int MOST_PAIRS = 60_000;

    /** The phases on the two tubes, and about the time of flight. */
    public record Crossing(double from, double to, double duration) {}

    /** Chords that follow each other, in a box. */
    private record Run(List<Cut.Chord> chords, State low, State high, List<Run> halves) {
        static Run of(List<Cut.Chord> chords) {
            int n = chords.get(0).from().dimension();
            if (chords.size() == 1) {
                Cut.Chord one = chords.get(0);
                return new Run(
                        chords,
                        State.of(n, i -> Math.min(one.from().get(i), one.to().get(i)) - one.thickness()),
                        State.of(n, i -> Math.max(one.from().get(i), one.to().get(i)) + one.thickness()),
                        List.of());
            }
            Run a = of(chords.subList(0, chords.size() / 2));
            Run b = of(chords.subList(chords.size() / 2, chords.size()));
            return new Run(
                    chords,
                    State.of(n, i -> Math.min(a.low.get(i), b.low.get(i))),
                    State.of(n, i -> Math.max(a.high.get(i), b.high.get(i))),
                    List.of(a, b));
        }

        boolean meets(Run other) {
            for (int i = 0; i < low.dimension(); i++) {
                if (low.get(i) > other.high.get(i) || other.low.get(i) > high.get(i)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final Cut from;
    private final Cut to;
    private final IdentityHashMap<Cut.Chord, List<Cut.Chord>> halves = new IdentityHashMap<>();
    private final List<Crossing> found = new ArrayList<>();
    private int pairs;

    public Intersections(Cut from, Cut to) {
        this.from = from;
        this.to = to;
        if (!from.isEmpty() && !to.isEmpty()) {
            search(Run.of(from.chords), Run.of(to.chords));
        }
    }

    private void search(Run a, Run b) {
        if (!a.meets(b)) {
            return;
        }
        if (a.chords().size() > b.chords().size()) {
            a.halves().forEach(half -> search(half, b));
        } else if (b.chords().size() > 1) {
            b.halves().forEach(half -> search(a, half));
        } else {
            search(a.chords().get(0), b.chords().get(0));
        }
    }

    private void search(Cut.Chord a, Cut.Chord b) {
        State along = a.to().minus(a.from());
        State other = b.to().minus(b.from());
        State apart = b.from().minus(a.from());
        // The nearest points of two segments: that of their lines, and then each in turn brought onto its segment.
        double cross = along.dot(along) * other.dot(other) - along.dot(other) * along.dot(other);
        double s = within(apart.dot(along) * other.dot(other) - apart.dot(other) * along.dot(other), cross);
        double t = within(along.times(s).minus(apart).dot(other), other.dot(other));
        s = within(apart.plus(t, other).dot(along), along.dot(along));
        if (apart.plus(t, other).plus(-s, along).norm() > a.thickness() + b.thickness() || ++pairs > MOST_PAIRS) {
            return;
        }
        if (isLong(a) && (a.length() >= b.length() || !isLong(b))) {
            halves.computeIfAbsent(a, from::halves).forEach(half -> search(half, b));
        } else if (isLong(b)) {
            halves.computeIfAbsent(b, to::halves).forEach(half -> search(a, half));
        } else {
            found.add(new Crossing(
                    a.first().phase() + s * a.width(),
                    b.first().phase() + t * b.width(),
                    a.first().time() - b.first().time()));
        }
    }

    private static double within(double numerator, double denominator) {
        return denominator > 0 ? Math.max(0, Math.min(1, numerator / denominator)) : 0;
    }

    private static boolean isLong(Cut.Chord chord) {
        return chord.length() > ConnectionTolerances.SHORTEST_CHORD
                && chord.width() > ConnectionTolerances.FINEST_PHASE;
    }

    /** A crossing at the end of a chord comes more than once. */
    public List<Crossing> found() {
        return found;
    }

    public boolean isComplete() {
        return pairs <= MOST_PAIRS;
    }
}

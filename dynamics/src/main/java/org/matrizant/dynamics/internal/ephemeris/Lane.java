package org.matrizant.dynamics.internal.ephemeris;

import java.util.ArrayList;
import java.util.List;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.Tolerances;
import org.matrizant.dynamics.propagation.Precision;
import org.matrizant.dynamics.taylor.Series;

/** One flight among point masses, a Taylor step at a time. A step ends where a Chebyshev record does. */
final class Lane {
    static final int ORDER = Precision.FULL.order();

    /** Hundreds of times what a leg takes, unless it falls into a point mass. */
    private static final int MOST_STEPS = 5000;

    /** The kernel's units in km and s. They are powers of two, so that no conversion rounds. */
    record Units(double length, double time) {
        /** The nearest to a size and a time that are typical of the flight. */
        static Units near(double length, double time) {
            return new Units(Math.scalb(1.0, Math.getExponent(length)), Math.scalb(1.0, Math.getExponent(time)));
        }

        State ofState() {
            return State.of(6, i -> i < 3 ? length : length / time);
        }

        List<Double> parameters(PointMasses model) {
            List<Double> values = new ArrayList<>();
            model.masses().forEach(mass -> values.add(mass.gm() * time * time / (length * length * length)));
            while (values.size() < 4 * model.masses().size() - 3) {
                values.add(0.0);
            }
            return values;
        }
    }

    final Series series;
    private final PointMasses model;
    private final Units units;
    private final State scale;
    private final double[][] inputs;

    /** The time is kept as the flight's start and the seconds since, since one double resolves only 1e-7 s of an epoch. */
    private double start;

    private double elapsed;
    private double duration;
    private double next;
    private int piece;
    private int steps;

    Lane(PointMasses model, Units units, Series series) {
        this.model = model;
        this.units = units;
        this.series = series;
        scale = units.ofState();
        inputs = new double[3]
                [model.pieces().stream().mapToInt(Piece::size).max().orElseThrow()];
    }

    void begin(double from, State state, double to) {
        start = from;
        duration = to - from;
        elapsed = 0;
        steps = 0;
        piece = model.pieceAfter(duration < 0 ? Math.nextDown(from) : from);
        series.start(state.over(scale));
    }

    /** Places the bodies, ahead of an expansion. */
    void prepare() {
        Piece present = model.pieces().get(piece);
        for (int body = 0; body < model.masses().size() - 1; body++) {
            present.expand(body, start, elapsed, units.length(), units.time(), inputs);
            for (int axis = 0; axis < 3; axis++) {
                series.setInput(3 * body + axis, inputs[axis]);
            }
        }
    }

    /** Chooses the step after an expansion, and returns it in the kernel's unit; NaN when the flight cannot go on. */
    double measure() {
        double longest = series.stepOfStateFor(Tolerances.TAYLOR) * units.time();
        next = duration < 0 ? Math.max(elapsed - longest, limit()) : Math.min(elapsed + longest, limit());
        return ++steps > MOST_STEPS || (next == elapsed && next != duration)
                ? Double.NaN
                : (next - elapsed) / units.time();
    }

    private double limit() {
        List<Piece> pieces = model.pieces();
        return duration < 0
                ? (piece == 0 ? duration : Math.max(duration, pieces.get(piece).from - start))
                : (piece == pieces.size() - 1 ? duration : Math.min(duration, pieces.get(piece).to - start));
    }

    boolean isLast() {
        return next == duration;
    }

    /** Takes the step, but for its variations. */
    void advance(double step) {
        series.advanceState(step);
        piece += next == limit() && !isLast() ? (duration < 0 ? -1 : 1) : 0;
        elapsed = next;
    }

    /** The seconds from the flight's start to the step's. */
    double elapsed() {
        return elapsed;
    }

    State stateAt(double step) {
        return series.stateAt(step).each(scale);
    }

    Matrizant matrizantAt(double step) {
        Matrizant scaled = series.matrizantAt(step);
        return Matrizant.of(6, (i, j) -> scaled.get(i, j) * scale.get(i) / scale.get(j));
    }
}

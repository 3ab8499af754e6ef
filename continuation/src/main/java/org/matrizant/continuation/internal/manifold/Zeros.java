package org.matrizant.continuation.internal.manifold;

import org.matrizant.dynamics.internal.Bracket;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.propagation.Step;

/**
 * Finds the zeros of a function along one trajectory, a stretch of a step at a time. It watches the rate too, so that
 * it finds both zeros of a graze that lies between two samples.
 */
public final class Zeros {
    /** Against the steepest rate at its ends, the most that the function is taken to change within a stretch. */
    private static final double REACH = 2;

    /** A function of time and state. */
    public interface Function {
        void evaluate(double time, double[] state, double[] valueAndRate);
    }

    private final Function function;
    private final double epoch;
    private final double[] last = new double[2];
    private final double[] probed = new double[2];
    private final double[] probe;
    private final double[] places = new double[2];
    private double lastTime;

    /** From a state at a time of the model's clock. */
    public Zeros(Function function, double epoch, double[] start) {
        this.function = function;
        this.epoch = epoch;
        probe = new double[start.length];
        function.evaluate(epoch, start, last);
    }

    /** A sphere about a body, with the function positive outside. */
    public static Function sphere(Body body, double radius) {
        double[] centre = body.position().toArray();
        return (time, state, valueAndRate) -> {
            double square = 0;
            double radial = 0;
            for (int i = 0; i < centre.length; i++) {
                double offset = state[i] - centre[i];
                square += offset * offset;
                radial += offset * state[centre.length + i];
            }
            valueAndRate[0] = square - radius * radius;
            valueAndRate[1] = 2 * radial;
        };
    }

    /** At the end of the last stretch. */
    public double value() {
        return last[0];
    }

    /**
     * Goes on over a stretch of a step, at whose end the caller has the time and the state.
     *
     * @return the number of zeros, which are then at {@link #place} 0 and 1
     */
    public int within(Step step, double from, double to, double time, double[] state) {
        double before = last[0];
        double rateBefore = last[1];
        double span = time - lastTime;
        lastTime = time;
        function.evaluate(epoch + time, state, last);
        if ((before < 0 && last[0] >= 0) || (before > 0 && last[0] <= 0)) {
            return root(step, from, to, Math.max(Math.abs(before), Math.abs(last[0])), 0);
        }
        boolean turnsBack = before * rateBefore * span < 0 && last[0] * last[1] * span > 0;
        if (!turnsBack || isOutOfReach(before, rateBefore, last, span)) {
            return 0;
        }
        double turn = Bracket.root(s -> at(step, s)[1], from, to, 4 * Math.ulp(step.length()));
        double deepest = at(step, turn)[0];
        if (!(deepest * before < 0)) {
            return 0;
        }
        int count = root(step, from, turn, Math.abs(before), 0);
        return root(step, turn, to, Math.abs(last[0]), count);
    }

    /** Goes on to a time and a state, if no zero can lie on the way there. Returns whether it has. */
    public boolean skipTo(double time, double[] state) {
        function.evaluate(epoch + time, state, probed);
        boolean clear = last[0] * probed[0] > 0 && isOutOfReach(last[0], last[1], probed, time - lastTime);
        if (clear) {
            last[0] = probed[0];
            last[1] = probed[1];
            lastTime = time;
        }
        return clear;
    }

    private static boolean isOutOfReach(double before, double rateBefore, double[] after, double span) {
        return Math.min(Math.abs(before), Math.abs(after[0]))
                > REACH * Math.abs(span) * Math.max(Math.abs(rateBefore), Math.abs(after[1]));
    }

    /** A change of sign through a pole or by a jump leaves a value as large as those at the ends, and is no zero. */
    private int root(Step step, double from, double to, double largest, int count) {
        places[count] = Bracket.root(s -> at(step, s)[0], from, to, 4 * Math.ulp(step.length()));
        return Math.abs(at(step, places[count])[0]) <= largest / 4
                        || largest < Math.abs(probed[1]) * 16 * Math.ulp(step.length())
                ? count + 1
                : count;
    }

    private double[] at(Step step, double s) {
        step.stateAt(s, probe);
        function.evaluate(epoch + step.timeAt(s), probe, probed);
        return probed;
    }

    public double place(int zero) {
        return places[zero];
    }
}

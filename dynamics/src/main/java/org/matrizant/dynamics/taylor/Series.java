package org.matrizant.dynamics.taylor;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;

/**
 * The Taylor series of one orbit and its variations about a moving origin of time. The state is kept as a sum of
 * two doubles, so that rounding does not add up from step to step. Only the methods that return objects allocate.
 */
public final class Series {
    private final Plan plan;
    private final Routines routines;
    private final int order;
    private final int dimension;
    private final double[] work;
    private final double[] increment;

    Series(Plan plan, Routines routines, int order, List<Double> parameters) {
        if (order < 2 || parameters.size() != plan.values.parameters()) {
            throw new IllegalArgumentException("a series needs an order of 2 or more, and a value for each parameter");
        }
        this.plan = plan;
        this.routines = routines;
        this.order = order;
        dimension = plan.dimension;
        work = new double[plan.size(order)];
        increment = new double[dimension];
        for (int i = 0; i < parameters.size(); i++) {
            work[plan.values.parameter(i)] = parameters.get(i);
        }
        if (plan.columns > dimension) {
            work[plan.parameterMask() + dimension] = 1;
        }
    }

    public int order() {
        return order;
    }

    /** Puts the origin at a state, with the identity as the matrizant. */
    public void start(State state) {
        if (state.dimension() != dimension) {
            throw new IllegalArgumentException(
                    "the state needs " + dimension + " components, not " + state.dimension());
        }
        Arrays.fill(work, plan.variations(0), plan.variations(dimension), 0);
        for (int i = 0; i < dimension; i++) {
            work[plan.values.state(i)] = state.get(i);
            work[plan.values.remainder(i)] = 0;
            if (plan.columns > 0) {
                work[plan.variations(i) + i] = 1;
            }
        }
    }

    /** Computes the coefficients about the origin. */
    public void expand() {
        routines.expand(work, order);
    }

    public double coefficient(int variable, int k) {
        return work[plan.state(variable) + k * plan.stride];
    }

    /**
     * The step at which each of the last two terms is {@code tolerance} times the first (Jorba and Zou 2005). The
     * matrizant counts too: near an equilibrium the state alone would allow any step. NaN when a coefficient is.
     */
    public double stepFor(double tolerance) {
        double state = Math.max(1, stateNorm(0));
        double last = stateNorm(order) / state;
        double lastButOne = stateNorm(order - 1) / state;
        if (plan.columns > 0) {
            double matrizant = matrizantNorm(0);
            last = Math.max(last, matrizantNorm(order) / matrizant);
            lastButOne = Math.max(lastButOne, matrizantNorm(order - 1) / matrizant);
        }
        return FastMath.exp(
                Math.min(FastMath.log(tolerance / last) / order, FastMath.log(tolerance / lastButOne) / (order - 1)));
    }

    private double stateNorm(int k) {
        return magnitudes(plan.state(0) + k * plan.stride);
    }

    private double matrizantNorm(int k) {
        double sum = 0;
        for (int row = 0, at = plan.variations(0) + k * plan.stride; row < dimension; row++, at += plan.paddedColumns) {
            sum += magnitudes(at);
        }
        return sum;
    }

    private double magnitudes(int from) {
        double sum = 0;
        for (int i = 0; i < dimension; i++) {
            sum += Math.abs(work[from + i]);
        }
        return sum;
    }

    /** Dense output: writes the state at {@code dt} from the origin into {@code state}. */
    public void stateAt(double dt, double[] state) {
        incrementAt(dt);
        for (int i = 0; i < dimension; i++) {
            state[i] = work[plan.values.state(i)] + increment[i];
        }
    }

    public State stateAt(double dt) {
        incrementAt(dt);
        return State.of(dimension, i -> work[plan.values.state(i)] + increment[i]);
    }

    /** Horner's rule on two components at once, which halves the wait for each multiply-add. */
    private void incrementAt(double dt) {
        int stride = plan.stride;
        for (int i = 0; i < dimension; i += 2) {
            int next = Math.min(i + 1, dimension - 1);
            int first = plan.state(i);
            int second = plan.state(next);
            double a = 0;
            double b = 0;
            for (int at = dt == 0 ? 0 : order * stride; at > 0; at -= stride) {
                a = Math.fma(a, dt, work[first + at]);
                b = Math.fma(b, dt, work[second + at]);
            }
            increment[i] = Math.fma(a, dt, work[plan.values.remainder(i)]);
            increment[next] = Math.fma(b, dt, work[plan.values.remainder(next)]);
        }
    }

    public Matrizant matrizantAt(double dt) {
        sumVariations(dt, dimension);
        double[] entries = new double[dimension * dimension];
        for (int row = 0; row < dimension; row++) {
            System.arraycopy(work, plan.summed(row), entries, row * dimension, dimension);
        }
        return Matrizant.ofRows(entries);
    }

    /** The derivative of the state at {@code dt} by the kernel's parameter. */
    public State sensitivityAt(double dt) {
        sumVariations(dt, dimension + 1);
        return State.of(dimension, row -> work[plan.summed(row) + dimension]);
    }

    private void sumVariations(double dt, int needed) {
        if (plan.columns < needed) {
            throw new IllegalStateException("the kernel was compiled without these variations");
        }
        work[plan.time()] = dt;
        routines.sum(work, order);
    }

    /** Moves the origin by {@code dt}. */
    public void advance(double dt) {
        incrementAt(dt);
        for (int i = 0; i < dimension; i++) {
            double old = work[plan.values.state(i)];
            double sum = old + increment[i];
            work[plan.values.state(i)] = sum;
            work[plan.values.remainder(i)] = Rounding.error(old, increment[i], sum);
        }
        if (plan.columns > 0) {
            sumVariations(dt, dimension);
            System.arraycopy(work, plan.summed(0), work, plan.variations(0), dimension * plan.paddedColumns);
        }
    }
}

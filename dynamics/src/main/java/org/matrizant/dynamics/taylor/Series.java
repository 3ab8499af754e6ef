package org.matrizant.dynamics.taylor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;

/**
 * The Taylor series of one orbit and its variations about a moving origin of time. The state is kept as a sum of two
 * doubles, so that rounding does not add up from step to step. Only the methods that return objects allocate.
 */
public final class Series {
    /** The kernel for as long as it is interpreted. Its compiled code brings another layout. */
    private @Nullable Kernel interpreted;

    private Plan plan;
    private Routines routines;
    private final int highestOrder;
    private final int dimension;
    private double[] work;

    /** The orbits that share the array, and this one's place among them. Outside a {@link Batch} these are 1 and 0. */
    private final int pitch;

    private final int lane;
    private int stride;
    /** The places in the array of the state's first coefficient, of that of the variations, of their sum and of its time. */
    private int head;

    private int variations;
    private int summed;
    private int summedTime;

    /** Those of the state and of its remainder. */
    private final int origin;

    private final int remainder;
    private final double[] increment;

    /** The time for which {@link #increment} holds, or NaN. A step's end is asked for several times. */
    private double incrementTime = Double.NaN;

    private int order;

    Series(
            @Nullable Kernel interpreted,
            Kernel.Program program,
            int order,
            List<Double> parameters,
            double[] work,
            int pitch,
            int lane) {
        plan = program.plan();
        if (order < 2 || parameters.size() != plan.values.parameters()) {
            throw new IllegalArgumentException("a series needs an order of 2 or more, and a value for each parameter");
        }
        this.interpreted = interpreted;
        routines = program.routines();
        this.order = order;
        this.work = work;
        this.lane = lane;
        this.pitch = pitch;

        highestOrder = order;
        dimension = plan.clock < 0 ? plan.dimension : plan.dimension - 1;
        increment = new double[dimension];

        origin = at(plan.values.state(0));
        remainder = at(plan.values.remainder(0));
        setParameters(parameters);
        followPlan();
    }

    private void followPlan() {
        stride = plan.stride * pitch;
        head = at(plan.state(0));
        variations = at(plan.variations(0));
        summed = at(plan.summed(0));
        summedTime = at(plan.time());
        if (plan.columns > plan.dimension) {
            work[at(plan.parameterMask() + plan.dimension)] = 1;
        }
    }

    /** Carries the origin, its variations and the inputs over to compiled code. */
    private void moveTo(Kernel.Program program) {
        Plan next = program.plan();
        double[] moved = WorkArray.of(next.size(highestOrder), 1);
        System.arraycopy(work, 0, moved, 0, at(plan.values.size()));
        for (int row = 0; row < plan.dimension; row++) {
            System.arraycopy(work, at(plan.variations(row)), moved, at(next.variations(row)), plan.columns);
        }
        for (int k = 1; k < highestOrder; k++) {
            System.arraycopy(
                    work,
                    at(plan.input(0)) + k * stride,
                    moved,
                    at(next.input(0)) + k * next.stride,
                    plan.inputs.length);
        }
        interpreted = null;
        plan = next;
        routines = program.routines();
        work = moved;
        followPlan();
    }

    private int at(int slot) {
        return WorkArray.index(slot, pitch) + lane;
    }

    public int order() {
        return order;
    }

    /** Sets the order of the next expansion, up to the one that the series was made with. */
    public void setOrder(int next) {
        order = Math.max(2, Math.min(highestOrder, next));
    }

    public void setParameters(List<Double> parameters) {
        for (int i = 0; i < parameters.size(); i++) {
            work[at(plan.values.parameter(i))] = parameters.get(i);
        }
    }

    /** Says at what time the origin lies, in a system that depends on the time. */
    public void setTime(double time) {
        if (plan.clock >= 0) {
            work[at(plan.values.parameter(plan.clock))] = time;
        }
    }

    /**
     * Gives an input its series about the origin, for the next expansion.
     *
     * @param coefficients from order 0 on; those beyond them stay as they were, which at first is zero
     */
    public void setInput(int input, double[] coefficients) {
        work[at(plan.values.parameter(plan.inputs[input]))] = coefficients[0];
        for (int k = 1, place = at(plan.input(input)); k < Math.min(coefficients.length, highestOrder); k++) {
            work[place + k * stride] = coefficients[k];
        }
    }

    /** Puts the origin at a state, with the identity as the matrizant. */
    public void start(State state) {
        if (state.dimension() != dimension) {
            throw new IllegalArgumentException(
                    "the state needs " + dimension + " components, not " + state.dimension());
        }
        for (int i = 0; i < dimension; i++) {
            work[origin + i * pitch] = state.get(i);
            work[remainder + i * pitch] = 0;
            for (int column = 0; column < plan.paddedColumns; column++) {
                work[variations + (i * plan.paddedColumns + column) * pitch] = column == i ? 1 : 0;
            }
        }
        incrementTime = Double.NaN;
    }

    /** Computes the coefficients about the origin. */
    public void expand() {
        Kernel.Program successor = interpreted == null ? null : interpreted.successor();
        if (successor != null) {
            moveTo(successor);
        }
        routines.expand(work, order);
        incrementTime = Double.NaN;
    }

    public double coefficient(int variable, int k) {
        return work[head + variable * pitch + k * stride];
    }

    /**
     * The step at which each of the last two terms is {@code tolerance} times the first, to 1 % (Jorba and Zou 2005). The
     * matrizant counts too: near an equilibrium the state alone would allow any step. NaN when a coefficient is.
     */
    public double stepFor(double tolerance) {
        return stepFor(tolerance, order);
    }

    /** The step that the series would allow if it were cut off at a lower order. */
    public double stepFor(double tolerance, int order) {
        double state = Math.max(1, stateNorm(0));
        double last = stateNorm(order) / state;
        double lastButOne = stateNorm(order - 1) / state;
        if (plan.columns > 0) {
            double matrizant = matrizantNorm(0);
            last = Math.max(last, matrizantNorm(order) / matrizant);
            lastButOne = Math.max(lastButOne, matrizantNorm(order - 1) / matrizant);
        }
        return step(tolerance, order, last, lastButOne);
    }

    /** The step that the state alone allows, where the matrizant need only steer a corrector. */
    public double stepOfStateFor(double tolerance) {
        double state = Math.max(1, stateNorm(0));
        return step(tolerance, order, stateNorm(order) / state, stateNorm(order - 1) / state);
    }

    private static double step(double tolerance, int order, double last, double lastButOne) {
        return RoughPowers.exp2(Math.min(
                RoughPowers.log2(tolerance / last) / order, RoughPowers.log2(tolerance / lastButOne) / (order - 1)));
    }

    private double stateNorm(int k) {
        return magnitudes(head + k * stride);
    }

    private double matrizantNorm(int k) {
        double sum = 0;
        for (int row = 0, from = variations + k * stride; row < dimension; row++, from += plan.paddedColumns * pitch) {
            sum += magnitudes(from);
        }
        return sum;
    }

    private double magnitudes(int from) {
        if (dimension == 6 && pitch == 1) {
            // The usual case, in which the loop would cost more than the sum.
            return Math.abs(work[from])
                    + Math.abs(work[from + 1])
                    + Math.abs(work[from + 2])
                    + Math.abs(work[from + 3])
                    + Math.abs(work[from + 4])
                    + Math.abs(work[from + 5]);
        }
        double sum = 0;
        for (int i = 0; i < dimension; i++) {
            sum += Math.abs(work[from + i * pitch]);
        }
        return sum;
    }

    /** Dense output: writes the state at {@code dt} from the origin into {@code state}. */
    public void stateAt(double dt, double[] state) {
        if (dt == 0) {
            for (int i = 0; i < dimension; i++) {
                state[i] = work[origin + i * pitch] + work[remainder + i * pitch];
            }
            return;
        }
        incrementAt(dt);
        for (int i = 0; i < dimension; i++) {
            state[i] = work[origin + i * pitch] + increment[i];
        }
    }

    public State stateAt(double dt) {
        double[] state = new double[dimension];
        stateAt(dt, state);
        return State.of(state);
    }

    /** Takes over the increment that its batch has summed. */
    void summedAt(double dt) {
        for (int i = 0, from = at(plan.scratch(0)); i < dimension; i++) {
            increment[i] = work[from + i * pitch];
        }
        incrementTime = dt;
    }

    /** Horner's rule on four components at once, which hides the wait for each multiply-add. */
    private void incrementAt(double dt) {
        for (int i = 0; i < dimension && dt != incrementTime; i += 4) {
            int j = Math.min(i + 1, dimension - 1);
            int k = Math.min(i + 2, dimension - 1);
            int l = Math.min(i + 3, dimension - 1);
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int row = head + order * stride; row > head; row -= stride) {
                a = Math.fma(a, dt, work[row + i * pitch]);
                b = Math.fma(b, dt, work[row + j * pitch]);
                c = Math.fma(c, dt, work[row + k * pitch]);
                d = Math.fma(d, dt, work[row + l * pitch]);
            }
            increment[i] = Math.fma(a, dt, work[remainder + i * pitch]);
            increment[j] = Math.fma(b, dt, work[remainder + j * pitch]);
            increment[k] = Math.fma(c, dt, work[remainder + k * pitch]);
            increment[l] = Math.fma(d, dt, work[remainder + l * pitch]);
        }
        incrementTime = dt;
    }

    public Matrizant matrizantAt(double dt) {
        sumVariations(dt, dimension);
        double[] entries = new double[dimension * dimension];
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                entries[row * dimension + column] = work[summed + (row * plan.paddedColumns + column) * pitch];
            }
        }
        return Matrizant.ofRows(entries);
    }

    /** The derivative of the state at {@code dt} by the kernel's parameter. */
    public State sensitivityAt(double dt) {
        sumVariations(dt, plan.dimension + 1);
        return State.of(dimension, row -> work[at(plan.summed(row) + plan.dimension)]);
    }

    private void sumVariations(double dt, int needed) {
        if (plan.columns < needed) {
            throw new IllegalStateException("the kernel was compiled without these variations");
        }
        work[summedTime] = dt;
        routines.sum(work, order);
    }

    /** Moves the origin of the state by {@code dt}. */
    public void advanceState(double dt) {
        incrementAt(dt);
        for (int i = 0; i < dimension; i++) {
            double old = work[origin + i * pitch];
            double sum = old + increment[i];
            work[origin + i * pitch] = sum;
            work[remainder + i * pitch] = Rounding.error(old, increment[i], sum);
        }
        incrementTime = Double.NaN;
    }

    /** And that of the variations, for a series that is not in a batch. */
    public void advanceVariations(double dt) {
        if (plan.columns > 0) {
            sumVariations(dt, dimension);
            System.arraycopy(work, summed, work, variations, dimension * plan.paddedColumns);
        }
    }
}

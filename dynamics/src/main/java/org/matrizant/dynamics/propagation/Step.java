package org.matrizant.dynamics.propagation;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.chart.InversionChart;
import org.matrizant.dynamics.chart.Mapping;
import org.matrizant.dynamics.internal.Bracket;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.taylor.Series;
import org.matrizant.dynamics.taylor.Variations;

/**
 * The step that a {@link Propagator} has just expanded, with its dense output. A place s in it lies between 0 and
 * {@link #length()}; outside a regularising chart it is the time from the step's start. Whatever the chart, states are
 * Cartesian. One object serves for many steps, so keep values, not the step.
 */
public abstract sealed class Step permits CartesianStep, ChartStep {
    final Series series;
    final Variations variations;
    private final double[] probe;
    private final Bracket bracket = new Bracket();
    Model model;
    double length;

    Step(Model model, Series series, Variations variations) {
        this.model = model;
        this.series = series;
        this.variations = variations;
        this.probe = new double[model.dimension()];
    }

    void use(Model other) {
        model = other;
        series.setParameters(other.parameters());
    }

    /**
     * Begins a run of steps.
     *
     * @param before the arc that has led here, when its variations are to be carried on
     */
    abstract void begin(double time, State state, @Nullable Arrival before);

    /** Expands the series and sets the length. Returns whether the step reaches {@code end}, where it then ends. */
    abstract boolean expand(double end, double tolerance);

    /** Moves the origin to the end of the step. */
    abstract void advance();

    /** The time from the start of the orbit. */
    public abstract double timeAt(double s);

    /** Writes the state into an array. */
    public abstract void stateAt(double s, double[] state);

    /** The state with its derivatives at a fixed time. */
    public abstract Arrival arrivalAt(double s);

    /** The same in the coordinates of the {@link InversionChart} about a body, which stay finite at a collision. */
    public abstract Arrival apsidalArrivalAt(double s, int body);

    /** The state alone in those coordinates. */
    public abstract State apsidalStateAt(double s, int body);

    /** The largest component of the vector field at the step's start. */
    public abstract double flowNorm();

    /** The time from the start of the orbit to the start of this step. */
    public double start() {
        return timeAt(0);
    }

    /** Negative when the orbit is followed backwards. */
    public double length() {
        return length;
    }

    /** Roughly the angle by which the flow turns in this step, h‖ẍ‖/‖ẋ‖, in the variables of its chart. */
    public double bend() {
        double first = 0;
        double second = 0;
        for (int i = 0; i < probe.length; i++) {
            first += Math.abs(series.coefficient(i, 1));
            second += Math.abs(series.coefficient(i, 2));
        }
        return 2 * Math.abs(length) * second / first;
    }

    /** The place at which the orbit has a time that lies within this step. */
    public double placeOf(double time) {
        return zero(null, time, 0, length);
    }

    public State stateAt(double s) {
        stateAt(s, probe);
        return State.of(probe);
    }

    public Arc arcAt(double s) {
        Arrival arrival = arrivalAt(s);
        return new Arc(arrival.time(), arrival.state(), arrival.matrizant());
    }

    /** The derivative of the state by the propagator's parameter. */
    public State sensitivityAt(double s) {
        return arrivalAt(s).sensitivity();
    }

    public double valueAt(Event event, double s) {
        stateAt(s, probe);
        return event.value(probe);
    }

    /** The zero of {@code event} between two places at which its signs differ. */
    public double root(Event event, double from, double to) {
        return zero(event, 0, from, to);
    }

    /** Of an event, or with none of the time less {@code time}. A lambda for {@link Bracket#root} would allocate. */
    private double zero(@Nullable Event event, double time, double from, double to) {
        double tolerance = 4 * Math.ulp(length);
        bracket.reset(from, offset(event, time, from), to, offset(event, time, to));
        while (bracket.isOpen(tolerance)) {
            double s = bracket.next(tolerance);
            bracket.narrow(s, offset(event, time, s));
        }
        return bracket.best();
    }

    private double offset(@Nullable Event event, double time, double s) {
        return event == null ? timeAt(s) - time : valueAt(event, s);
    }

    /** The variations since {@link #begin}, as {@link Arrival#extended()} has them. */
    RealMatrix extendedAt(double s) {
        Matrizant own = series.matrizantAt(s);
        int n = own.dimension();
        return Arrival.cartesian(0, State.zero(n), State.zero(n), own, ownSensitivity(s, n))
                .extended();
    }

    State ownSensitivity(double s, int dimension) {
        return variations.parameter() == null ? State.zero(dimension) : series.sensitivityAt(s);
    }

    /** A mapping's derivatives by the variables, and by the propagator's parameter. */
    RealMatrix derivatives(Mapping mapping, State point) {
        RealMatrix all = mapping.jacobian(point, model.parameters());
        int n = point.dimension();
        RealMatrix some = new Array2DRowRealMatrix(all.getRowDimension(), n + 1);
        some.setSubMatrix(
                all.getSubMatrix(0, all.getRowDimension() - 1, 0, n - 1).getData(), 0, 0);
        if (variations.parameter() != null) {
            some.setColumn(n, all.getColumn(n + model.equations().parameters().indexOf(variations.parameter())));
        }
        return some;
    }

    /** Carries a flow through such derivatives. */
    static State carried(RealMatrix derivatives, State flow) {
        return State.of(derivatives.operate(Arrays.copyOf(flow.toArray(), flow.dimension() + 1)));
    }
}

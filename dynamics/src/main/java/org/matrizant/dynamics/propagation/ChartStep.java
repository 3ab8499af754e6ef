package org.matrizant.dynamics.propagation;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.chart.Chart;
import org.matrizant.dynamics.chart.Mapping;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.taylor.Kernel;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

/**
 * A step in a regularising chart. There the solution is nearly harmonic, and the best order depends on the orbit, so
 * each step chooses the order of the next, as Estes' power series do.
 */
final class ChartStep extends Step {
    /** How far the order may move from the one that the tolerance calls for. Higher ones lose digits to cancellation. */
    private static final int LEEWAY = 4;

    private final Chart chart;
    private final int usualOrder;
    private final double[] point;
    private final int clock;
    private BiConsumer<double[], double[]> toCartesian;
    private double entryTime;
    private int nextOrder;

    /** The derivatives of the chart's variables, and of the parameter, where the chart was entered. */
    private @Nullable RealMatrix entry;

    ChartStep(Model model, Chart chart, Variations variations, Precision precision, Lanes lanes) {
        super(
                model,
                Kernel.of(chart.equations(), variations, lanes).series(precision.order() + LEEWAY, model.parameters()),
                variations);
        this.chart = chart;
        usualOrder = precision.order();
        point = new double[chart.equations().dimension()];
        clock = point.length - 2;
        toCartesian = chart.toCartesian().values().evaluator(model.parameters());
    }

    @Override
    void use(Model other) {
        super.use(other);
        toCartesian = chart.toCartesian().values().evaluator(other.parameters());
    }

    @Override
    void begin(double time, State state, @Nullable Arrival before) {
        State start = chart.enter(model, state);
        series.start(start);
        entryTime = time;
        nextOrder = usualOrder;
        if (variations.matrizant()) {
            entry = entering(state, start).multiply((before == null ? Arrival.at(model, state) : before).extended());
        }
    }

    /** The derivatives of (own variables, t, C, parameter) by (Cartesian state, parameter). */
    private RealMatrix entering(State state, State start) {
        int n = model.dimension();
        int[] covered = chart.covered(model);
        RealMatrix leaving = derivatives(chart.toCartesian(), start);
        DecompositionSolver solver = new LUDecomposition(
                        leaving.getSubMatrix(covered, IntStream.range(0, clock).toArray()), Double.MIN_NORMAL)
                .getSolver();
        if (!solver.isNonSingular()) {
            throw new PropagationException(PropagationException.Obstacle.SINGULARITY, entryTime);
        }
        RealMatrix inverse = solver.getInverse();
        RealMatrix change = new Array2DRowRealMatrix(point.length + 1, n + 1);
        State gradient = model.jacobiGradient(state);
        for (int c = 0; c < covered.length; c++) {
            for (int row = 0; row < clock; row++) {
                change.setEntry(row, covered[c], inverse.getEntry(row, c));
                change.addToEntry(row, n, -inverse.getEntry(row, c) * leaving.getEntry(covered[c], point.length));
            }
            change.setEntry(clock + 1, covered[c], gradient.get(covered[c]));
        }
        if (variations.parameter() != null) {
            change.setEntry(clock + 1, n, model.jacobiRate(state, variations.parameter()));
        }
        change.setEntry(point.length, n, 1);
        return change;
    }

    @Override
    boolean expand(double end, double tolerance) {
        series.setOrder(nextOrder);
        series.expand();
        int order = series.order();
        double allowed = series.stepFor(tolerance);
        if (!(allowed > 0 && Double.isFinite(allowed))) {
            throw new PropagationException(PropagationException.Obstacle.SINGULARITY, start());
        }
        // The work of a step grows with the square of its order.
        boolean higherPays = allowed * (order - 2) * (order - 2) > series.stepFor(tolerance, order - 2) * order * order;
        nextOrder = higherPays ? order + 2 : Math.max(usualOrder - LEEWAY, order - 2);
        length = Math.copySign(allowed, end - start());
        boolean last = (timeAt(length) - end) * length >= 0;
        if (last) {
            length = placeOf(end);
        }
        return last;
    }

    @Override
    void advance() {
        series.advanceVariations(length);
        series.advanceState(length);
    }

    @Override
    public double timeAt(double s) {
        series.stateAt(s, point);
        return entryTime + point[clock];
    }

    @Override
    public void stateAt(double s, double[] state) {
        series.stateAt(s, point);
        toCartesian.accept(point, state);
    }

    @Override
    public Arrival arrivalAt(double s) {
        return through(chart.toCartesian(), s).atFixedTime();
    }

    @Override
    public Arrival apsidalArrivalAt(double s, int body) {
        return through(chart.toApsidal(body), s);
    }

    @Override
    public State apsidalStateAt(double s, int body) {
        return chart.toApsidal(body).values().at(series.stateAt(s), model.parameters());
    }

    private Arrival through(Mapping mapping, double s) {
        State here = series.stateAt(s);
        State flow = chart.flow(here, model.parameters());
        RealMatrix own = extendedAt(s).multiply(requireNonNull(entry));
        RealMatrix change = derivatives(mapping, here);
        return Arrival.of(
                timeAt(s),
                mapping.values().at(here, model.parameters()),
                carried(change, flow),
                flow.get(clock),
                change.multiply(own),
                State.of(own.getRow(clock)));
    }

    @Override
    public double flowNorm() {
        return model.flow(stateAt(0)).maxNorm();
    }
}

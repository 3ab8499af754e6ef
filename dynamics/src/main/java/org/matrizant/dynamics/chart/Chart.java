package org.matrizant.dynamics.chart;

import java.util.List;
import java.util.stream.Stream;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.taylor.Equations;
import org.matrizant.dynamics.taylor.Formulas;

/**
 * Regular equations for a model, in a fictitious time. Their variables are the chart's own, then the physical time t,
 * and last the Jacobi constant C, which stays as it is but has variations.
 */
public abstract sealed class Chart permits ConformalChart, InversionChart {
    static final Expression JACOBI = Expression.symbol("C");

    private final Equations equations;
    private final Mapping toCartesian;
    private final List<Mapping> toApsidal;
    private final Formulas rates;

    /**
     * Compiles a chart.
     *
     * @param rates of the chart's own variables, and of t
     * @param apsidal the {@link InversionChart}'s coordinates about each body that this chart serves
     */
    Chart(
            List<String> own,
            List<String> parameters,
            List<Expression> rates,
            List<Expression> cartesian,
            List<List<Expression>> apsidal) {
        equations = new Equations(
                Stream.concat(own.stream(), Stream.of("t", "C")).toList(),
                parameters,
                Stream.concat(rates.stream(), Stream.of(Expression.ZERO)).toList());
        this.rates = new Formulas(equations.rates(), equations.variables(), parameters);
        toCartesian = new Mapping(cartesian, equations);
        toApsidal = apsidal.stream().map(image -> new Mapping(image, equations)).toList();
    }

    public Equations equations() {
        return equations;
    }

    public State flow(State point, List<Double> parameters) {
        return rates.at(point, parameters);
    }

    public Mapping toCartesian() {
        return toCartesian;
    }

    /** To the {@link InversionChart}'s coordinates about a body that this chart serves. */
    public Mapping toApsidal(int body) {
        return toApsidal.get(toApsidal.size() == 1 ? 0 : body);
    }

    /** The chart's variables for a Cartesian state, at t = 0. */
    public State enter(Model model, State state) {
        State own = coordinates(model, state);
        int n = own.dimension();
        double jacobi = model.jacobi(state);
        return State.of(n + 2, i -> i < n ? own.get(i) : i == n ? 0 : jacobi);
    }

    abstract State coordinates(Model model, State state);

    /** The components of a Cartesian state for which the chart's own variables stand. */
    public abstract int[] covered(Model model);
}

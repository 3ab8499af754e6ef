package org.matrizant.dynamics.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.model.Dynamics;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.RotatingFrame;

/**
 * The inversion of the velocity about one body, ξ = v/v² and η = v²r − 2(r·v)v, with the time dt = |r| ds. It makes a
 * collision in space regular without adding a dimension: there ξ passes through zero, and η, which points along the
 * line of apsides, has the length 2m. It fails where v = 0. Reflections act on (η, ξ) as they do on (r, v).
 */
public final class InversionChart extends Chart {
    private final int body;

    private InversionChart(
            int body, List<String> own, List<String> parameters, List<Expression> rates, List<Expression> cartesian) {
        super(own, parameters, rates, cartesian, List.of(symbols(own)));
        this.body = body;
    }

    /**
     * With T(a) = ξ²a − 2(ξ·a)ξ, r = T(η), J the quarter turn of the Coriolis term, and P the gradient of W*, which is
     * W without this body's term:
     *
     * <pre>
     * ξ′ = −mη/η² + |η|ξ² (T(P) + 2Jξ)
     * η′ = |η| ((C − 2W* − 2r·P − 4η·Jξ) ξ + 2(ξ·P) r + (η·ξ)(2ξ²P + 4Jξ))
     * </pre>
     */
    static InversionChart of(Dynamics dynamics, int body) {
        RotatingFrame frame = dynamics.frame().orElseThrow();
        RotatingFrame.Attractor centre = frame.attractors().get(body);
        List<String> own = Stream.of("eta", "xi")
                .flatMap(name -> frame.positions().stream().map(axis -> name + axis))
                .toList();
        int n = frame.positions().size();
        List<Expression> eta = symbols(own.subList(0, n));
        List<Expression> xi = symbols(own.subList(n, 2 * n));
        Expression square = dot(xi, xi);
        Expression length = dot(eta, eta).pow(0.5);
        List<Expression> r = turned(eta, xi);
        List<Expression> position = each(n, i -> i == 0 ? r.get(0).plus(centre.x()) : r.get(i));
        Map<String, Expression> place =
                IntStream.range(0, n).boxed().collect(Collectors.toMap(frame.positions()::get, position::get));
        Expression rest = frame.potential().minus(frame.pull(centre));
        List<Expression> force =
                each(n, i -> rest.derivative(frame.positions().get(i)).substitute(place));
        List<Expression> coriolis = each(n, i -> i < 2 ? xi.get(1 - i).times(i == 0 ? 2 : -2) : Expression.ZERO);
        List<Expression> turnedForce = turned(force, xi);
        Expression along = JACOBI.minus(rest.substitute(place)
                .plus(dot(r, force))
                .plus(dot(eta, coriolis))
                .times(2));
        List<Expression> rates = new ArrayList<>(each(
                n,
                i -> length.times(along.times(xi.get(i))
                        .plus(dot(xi, force).times(r.get(i)).times(2))
                        .plus(dot(eta, xi)
                                .times(square.times(force.get(i)).plus(coriolis.get(i)))
                                .times(2)))));
        rates.addAll(each(
                n,
                i -> length.times(square)
                        .times(turnedForce.get(i).plus(coriolis.get(i)))
                        .minus(centre.mass().times(eta.get(i)).dividedBy(dot(eta, eta)))));
        rates.add(length.times(square));
        List<Expression> cartesian =
                each(2 * n, i -> i < n ? position.get(i) : xi.get(i - n).dividedBy(square));
        return new InversionChart(body, own, dynamics.equations().parameters(), rates, cartesian);
    }

    /** From Cartesian coordinates to (η, ξ). */
    static Mapping fromCartesian(Dynamics dynamics, int body) {
        Expression centre =
                dynamics.frame().orElseThrow().attractors().get(body).x();
        List<Expression> state = symbols(dynamics.equations().variables());
        int n = state.size() / 2;
        List<Expression> v = state.subList(n, 2 * n);
        List<Expression> eta = turned(each(n, i -> i == 0 ? state.get(0).minus(centre) : state.get(i)), v);
        return new Mapping(
                each(2 * n, i -> i < n ? eta.get(i) : v.get(i - n).dividedBy(dot(v, v))), dynamics.equations());
    }

    private static List<Expression> turned(List<Expression> a, List<Expression> by) {
        return each(
                a.size(),
                i -> dot(by, by)
                        .times(a.get(i))
                        .minus(dot(by, a).times(by.get(i)).times(2)));
    }

    private static Expression dot(List<Expression> a, List<Expression> b) {
        return each(a.size(), i -> a.get(i).times(b.get(i))).stream().reduce(Expression.ZERO, Expression::plus);
    }

    private static List<Expression> each(int count, IntFunction<Expression> component) {
        return IntStream.range(0, count).mapToObj(component).toList();
    }

    private static List<Expression> symbols(List<String> names) {
        return names.stream().map(Expression::symbol).toList();
    }

    @Override
    State coordinates(Model model, State state) {
        return Charts.apsidal(model, body).values().at(state, model.parameters());
    }

    @Override
    public int[] covered(Model model) {
        return IntStream.range(0, model.dimension()).toArray();
    }
}

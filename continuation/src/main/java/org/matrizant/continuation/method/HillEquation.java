package org.matrizant.continuation.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.chart.Charts;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.model.Dynamics;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.RotatingFrame;
import org.matrizant.dynamics.model.Symmetry;
import org.matrizant.dynamics.taylor.Equations;

/**
 * An orbit of ẍ = 2Aẏ + Wx, ÿ = −2Aẋ + Wy together with its normal and tangential displacements n and p (Deprit and
 * Henrard 1966). With the speed V, its direction φ, γ = δC/2 and a parameter ε:
 *
 * <pre>
 * Θ = 3φ̇² + 6Aφ̇ + 4A² − Wnn − 2V(Ax sin φ − Ay cos φ)
 * n̈ + Θn = 2γ(A + φ̇)/V + δε (−2Wε(A + φ̇)/V − 2Aε V + Wyε cos φ − Wxε sin φ)
 * d(p/V)/dt = 2(A + φ̇)n/V − γ/V² + δε Wε/V²
 * </pre>
 *
 * In a conformal chart the energy is zero, C is one more ε, and the physical time is a further quadrature (their §9).
 */
final class HillEquation {
    /** The solutions: from n = 1, from ṅ = 1, for a unit change of C, and for one of the parameter. */
    static final int FIRST = 0;

    static final int SECOND = 1;
    static final int BY_JACOBI = 2;
    static final int BY_PARAMETER = 3;

    /** The variables are the position, the velocity, the physical time, and (n, ṅ, p/V, δt) of each solution. */
    static final int TIME = 4;

    private record Key(boolean conformal, @Nullable String parameter) {}

    private static final Map<Dynamics, Map<Key, Dynamics>> COMPILED = new WeakHashMap<>();

    private HillEquation() {}

    /** The place of a solution's n. */
    static int place(int solution) {
        return TIME + 1 + 4 * solution;
    }

    /** The equations for a model. Their last parameter is the Jacobi constant. */
    static synchronized Dynamics of(Model model, boolean conformal, @Nullable String parameter) {
        return COMPILED.computeIfAbsent(model.dynamics(), key -> new HashMap<>())
                .computeIfAbsent(
                        new Key(conformal, parameter),
                        key -> new Dynamics(equations(model, key), null, Symmetry.NONE, null));
    }

    /** A name that no user's parameter can have. */
    private static String name(int variable) {
        return "#" + variable;
    }

    private static Expression variable(int i) {
        return Expression.symbol(name(i));
    }

    private static Equations equations(Model model, Key key) {
        RotatingFrame frame = model.dynamics().frame().orElseThrow();
        Map<String, Expression> renamed = key.conformal()
                ? Map.of("u", variable(0), "v", variable(1), "C", Expression.symbol("#C"))
                : model.dimension() == 4
                        ? Map.of("x", variable(0), "y", variable(1))
                        : Map.of("x", variable(0), "y", variable(1), "z", Expression.ZERO);
        Expression a = (key.conformal() ? Charts.conformal(model).pace() : frame.coriolis()).substitute(renamed);
        Expression w = (key.conformal() ? Charts.conformal(model).omega() : frame.potential()).substitute(renamed);
        Expression pace = key.conformal() ? a : Expression.ONE;
        Expression vx = variable(2);
        Expression vy = variable(3);
        Expression square = vx.pow(2).plus(vy.pow(2));
        Expression speed = square.pow(0.5);
        UnaryOperator<Expression> alongNormal = f -> f.derivative(name(1))
                .times(vx)
                .minus(f.derivative(name(0)).times(vy))
                .dividedBy(speed);
        Expression turning = alongNormal.apply(w).dividedBy(speed).minus(a.times(2));
        Expression coupling = a.plus(turning).times(2).dividedBy(speed);
        Expression theta = turning.pow(2)
                .times(3)
                .plus(a.times(turning).times(6))
                .plus(a.pow(2).times(4))
                .minus(alongNormal.apply(alongNormal.apply(w)))
                .plus(speed.times(alongNormal.apply(a)).times(2));
        List<Expression> rates = new ArrayList<>(List.of(
                vx,
                vy,
                w.derivative(name(0)).plus(a.times(vy).times(2)),
                w.derivative(name(1)).minus(a.times(vx).times(2)),
                pace));
        for (int solution = FIRST; solution <= (key.parameter() == null ? BY_JACOBI : BY_PARAMETER); solution++) {
            // A change of C at fixed W is one of −W/2 at fixed C.
            String epsilon =
                    solution == BY_PARAMETER ? requireNonNull(key.parameter()) : solution == BY_JACOBI ? "#C" : "#none";
            Expression wEpsilon =
                    solution == BY_JACOBI && !key.conformal() ? Expression.of(-0.5) : w.derivative(epsilon);
            Expression n = variable(place(solution));
            Expression drift = pace.derivative(name(0))
                    .times(vx)
                    .plus(pace.derivative(name(1)).times(vy));
            Collections.addAll(
                    rates,
                    variable(place(solution) + 1),
                    alongNormal
                            .apply(wEpsilon)
                            .minus(theta.times(n))
                            .minus(wEpsilon.times(coupling))
                            .minus(a.derivative(epsilon).times(speed).times(2)),
                    coupling.times(n).plus(wEpsilon.dividedBy(square)),
                    alongNormal.apply(pace).times(n).plus(drift.times(variable(place(solution) + 2))));
        }
        return new Equations(
                IntStream.range(0, rates.size()).mapToObj(HillEquation::name).toList(),
                Stream.concat(model.equations().parameters().stream(), Stream.of("#C"))
                        .toList(),
                rates);
    }
}

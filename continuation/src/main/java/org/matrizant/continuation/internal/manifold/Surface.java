package org.matrizant.continuation.internal.manifold;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matrizant.continuation.internal.tolerance.ManifoldTolerances;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.Elementary;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.expression.ExpressionException;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.taylor.Equations;
import org.matrizant.dynamics.taylor.Formulas;

/** A surface of section, compiled: an equation, with inequalities that pick a part of it. Both repeat with each turn
 * of an angle. For one thread. */
public final class Surface implements Zeros.Function {
    public static final int MAX_CONDITIONS = 8;

    private static final Pattern RELATION = Pattern.compile("([^<>=]*)(<=|>=|==|=|<|>)([^<>=]*)");

    private static final Pattern UNIT = Pattern.compile("\\d ?(km|au|m/s)\\b");

    /** Each compiles classes, and a manifold comes back to its section for every segment. */
    private static final Map<List<Object>, Compiled> COMPILED = new LinkedHashMap<>();

    private static final int KEPT = 64;

    /** The function with its rate along the flow; and the conditions, which hold where positive, and its gradient. */
    private record Compiled(Formulas function, Formulas rest, int conditions) {}

    private final BiConsumer<double[], double[]> function;
    private final BiConsumer<double[], double[]> rest;
    private final int conditions;
    private final int dimension;
    private final List<Integer> angles;
    private final double[] point;
    private final double[] values;

    /**
     * Reads the likes of {@code x = 1 - mu} or {@code y = 0, x < 0, vy > 0}.
     *
     * @throws IllegalArgumentException with what is wrong in it
     */
    public Surface(Model model, String text) {
        Compiled compiled;
        synchronized (COMPILED) {
            compiled = COMPILED.computeIfAbsent(
                    List.of(model.equations(), model.angles(), text),
                    unused -> compile(model.equations(), model.angles(), text));
            if (COMPILED.size() > KEPT) {
                COMPILED.remove(COMPILED.keySet().iterator().next());
            }
        }
        function = compiled.function().evaluator(model.parameters());
        rest = compiled.rest().evaluator(model.parameters());
        conditions = compiled.conditions();
        dimension = model.dimension();
        point = new double[dimension + 1];
        values = new double[conditions + dimension];
        angles = model.angles();
        for (int angle : angles) {
            State anywhere = State.of(dimension, i -> 1 / Math.sqrt(i + 2));
            double before = Math.abs(value(anywhere));
            double after = Math.abs(value(anywhere.with(angle, anywhere.get(angle) + 2 * Math.PI)));
            if (Math.abs(after - before) > ManifoldTolerances.SAME_AFTER_A_TURN * (after + before)) {
                String name = model.equations().variables().get(angle);
                throw new IllegalArgumentException("the section must be the same after a turn of the angle " + name
                        + ", as '" + name + " = 1' and 'sin(" + name + ") = 0.5' are");
            }
        }
    }

    /** Where f rises by a fixed slope a with an angle, 2a sin(f/2a) has the zeros of all its turns. */
    private static Expression repeated(Expression function, List<String> variables, List<Integer> angles) {
        for (int angle : angles) {
            Expression slope = function.derivative(variables.get(angle));
            if (!slope.equals(Expression.ZERO)
                    && variables.stream().map(slope::derivative).allMatch(Expression.ZERO::equals)) {
                return function.dividedBy(slope.times(2)).apply(Elementary.SIN).times(slope.times(2));
            }
        }
        return function;
    }

    private static Compiled compile(Equations equations, List<Integer> angles, String text) {
        // The time is a last variable here, under a name that no user can type.
        String clock = "#time";
        String time = equations.time();
        Map<String, Expression> running = time == null ? Map.of() : Map.of(time, Expression.symbol(clock));
        List<Expression> equalities = new ArrayList<>();
        List<Expression> others = new ArrayList<>();
        String[] parts = text.replace("≤", "<=").replace("≥", ">=").split(",|&&?|\\band\\b", -1);
        for (String part : parts) {
            Matcher relation = RELATION.matcher(part);
            boolean related = relation.matches();
            if (!related && part.matches("(?s).*[<>=].*")) {
                throw new IllegalArgumentException(
                        "each part of a section has one of =, < and >; a comma stands between parts, as in 'y = 0, x < 0'");
            }
            Expression difference = (related
                            ? side(equations, relation.group(1)).minus(side(equations, relation.group(3)))
                            : side(equations, part))
                    .substitute(running);
            char sign = related ? relation.group(2).charAt(0) : '=';
            (sign == '=' ? equalities : others).add(sign == '<' ? difference.negate() : difference);
        }
        if (equalities.size() != 1 || others.size() > MAX_CONDITIONS) {
            throw new IllegalArgumentException("a section is one equation, with up to " + MAX_CONDITIONS
                    + " inequalities after it, as in 'y = 0, x < 0'");
        }
        Expression function = repeated(equalities.get(0), equations.variables(), angles);
        int conditions = others.size();
        Expression rate = function.derivative(clock);
        for (int i = 0; i < equations.dimension(); i++) {
            Expression slope = function.derivative(equations.variables().get(i));
            others.add(slope);
            rate = rate.plus(slope.times(equations.rates().get(i).substitute(running)));
        }
        if (rate.equals(Expression.ZERO)) {
            throw new IllegalArgumentException(
                    "nothing crosses this section, since its expression does not change along a trajectory");
        }
        List<String> variables =
                Stream.concat(equations.variables().stream(), Stream.of(clock)).toList();
        return new Compiled(
                new Formulas(List.of(function, rate), variables, equations.parameters()),
                new Formulas(others, variables, equations.parameters()),
                conditions);
    }

    private static Expression side(Equations equations, String text) {
        try {
            return equations.expression(text.strip());
        } catch (ExpressionException e) {
            String shown = text.strip().replaceAll("\\p{Cc}", "?");
            throw new IllegalArgumentException(
                    "in '" + shown.substring(0, Math.min(60, shown.length())) + "', " + e.getMessage()
                            + (UNIT.matcher(shown).find() ? "; a section is in normalised units" : ""),
                    e);
        }
    }

    private double[] point(double time, double[] state) {
        System.arraycopy(state, 0, point, 0, dimension);
        point[dimension] = time;
        return point;
    }

    @Override
    public void evaluate(double time, double[] state, double[] valueAndRate) {
        function.accept(point(time, state), valueAndRate);
    }

    /** Whether a point of the surface lies on the part that counts, with its angles taken between −π and π. */
    public boolean admits(double time, double[] state) {
        if (conditions > 0) {
            double[] wrapped = point(time, state);
            angles.forEach(i -> wrapped[i] -= 2 * Math.PI * Math.rint(wrapped[i] / (2 * Math.PI)));
            rest.accept(wrapped, values);
        }
        for (int i = 0; i < conditions; i++) {
            if (!(values[i] > 0)) {
                return false;
            }
        }
        return true;
    }

    /** In an autonomous system. */
    public double value(State state) {
        double[] valueAndRate = new double[2];
        evaluate(0, state.toArray(), valueAndRate);
        return valueAndRate[0];
    }

    /** Likewise. */
    public State gradient(State state) {
        rest.accept(point(0, state.toArray()), values);
        return State.of(dimension, i -> values[conditions + i]);
    }
}

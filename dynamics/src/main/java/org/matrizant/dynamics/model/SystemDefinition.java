package org.matrizant.dynamics.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.expression.internal.RemovableSingularities;
import org.matrizant.dynamics.taylor.Equations;

/** A system as plain data: what a campaign says, a catalog stores and a message carries. */
public sealed interface SystemDefinition {
    Model model();

    /** The names of the state's components. */
    List<String> variables();

    /** Each parameter by name, in the model's order. */
    SortedMap<String, Double> parameters();

    /** The same system with another value of a parameter. */
    SystemDefinition with(String parameter, double value);

    /** The values that a parameter may take, least and greatest. */
    default List<Double> domain(String parameter) {
        return List.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The names of the model's bodies. */
    default List<String> bodyNames() {
        return List.of();
    }

    /** The system of its orbits in the plane z = 0, which is itself unless it has a z. */
    default SystemDefinition inPlane() {
        return this;
    }

    /** The first two or three variables, in whose space an orbit is drawn. */
    default List<String> positions() {
        int n = variables().size();
        return variables().subList(0, n == 4 ? 2 : Math.min(3, n));
    }

    /** Its physical units, if it has any. */
    default Optional<Scale> units() {
        return Optional.empty();
    }

    private static Map<String, Double> changed(Map<String, Double> values, String parameter, double value) {
        Map<String, Double> copy = new HashMap<>(values);
        if (copy.put(parameter, value) == null) {
            throw new IllegalArgumentException("the system has no parameter '" + parameter + "'");
        }
        return copy;
    }

    /** The factors by which radiation pressure changes each body's pull. */
    record Radiation(double q1, double q2) {}

    /** The {@link RestrictedProblem}, which with {@code radiation} is the photogravitational one. */
    record Restricted(
            double mu,
            @Nullable Radiation radiation,
            boolean planar,
            @Nullable Scale scale) implements SystemDefinition {
        public Restricted {
            if (!(mu >= 0 && mu <= 1)) {
                throw new IllegalArgumentException("mu must lie in 0..1, not " + mu);
            }
        }

        public Restricted(double mu, boolean planar) {
            this(mu, null, planar, null);
        }

        @Override
        public Model model() {
            return Model.of(
                    RestrictedProblem.dynamics(planar, radiation != null),
                    List.copyOf(parameters().values()),
                    scale == null
                            ? List.of()
                            : List.of(
                                    scale.primaryRadius() / scale.length(), scale.secondaryRadius() / scale.length()));
        }

        @Override
        public List<String> variables() {
            return planar ? List.of("x", "y", "vx", "vy") : List.of("x", "y", "z", "vx", "vy", "vz");
        }

        @Override
        public SortedMap<String, Double> parameters() {
            return new TreeMap<>(
                    radiation == null
                            ? Map.of("mu", mu)
                            : Map.of("mu", mu, "q1", radiation.q1(), "q2", radiation.q2()));
        }

        @Override
        public Restricted with(String parameter, double value) {
            Radiation old = radiation == null ? new Radiation(1, 1) : radiation;
            return switch (parameter) {
                case "mu" -> new Restricted(value, radiation, planar, scale);
                case "q1" -> new Restricted(mu, new Radiation(value, old.q2()), planar, scale);
                case "q2" -> new Restricted(mu, new Radiation(old.q1(), value), planar, scale);
                default -> throw new IllegalArgumentException("the system has no parameter '" + parameter + "'");
            };
        }

        @Override
        public List<Double> domain(String parameter) {
            return parameter.equals("mu") ? List.of(0.0, 1.0) : SystemDefinition.super.domain(parameter);
        }

        @Override
        public List<String> bodyNames() {
            return List.of("primary", "secondary");
        }

        @Override
        public Optional<Scale> units() {
            return Optional.ofNullable(scale);
        }

        @Override
        public Restricted inPlane() {
            return new Restricted(mu, radiation, true, scale);
        }
    }

    /** Hill's problem, with W = (3x² − z²)/2 + 1/r. */
    record Hill(boolean planar) implements SystemDefinition {
        @Override
        public Model model() {
            return Model.of(HillProblem.dynamics(planar), List.of(), List.of());
        }

        @Override
        public List<String> variables() {
            return RotatingFrame.variables(planar ? RotatingFrame.PLANE : RotatingFrame.SPACE);
        }

        @Override
        public SortedMap<String, Double> parameters() {
            return new TreeMap<>();
        }

        @Override
        public Hill with(String parameter, double value) {
            throw new IllegalArgumentException("Hill's problem has no parameter");
        }

        @Override
        public List<String> bodyNames() {
            return List.of("secondary");
        }

        @Override
        public Hill inPlane() {
            return new Hill(true);
        }
    }

    /** A {@link RotatingFrame} in the plane, with A and W as text in x, y and the parameters. */
    record Planar(String coriolis, String potential, Map<String, Double> values, Symmetry symmetry)
            implements SystemDefinition {
        public Planar {
            values = Map.copyOf(values);
        }

        /** The system with the symmetries that it is found to have. */
        public static Planar of(String coriolis, String potential, Map<String, Double> values) {
            return new Planar(
                    coriolis,
                    potential,
                    values,
                    new Examination(new Planar(coriolis, potential, values, Symmetry.NONE).model()).symmetry());
        }

        @Override
        public Model model() {
            List<String> names = List.copyOf(parameters().keySet());
            Dynamics dynamics = Compiled.of(List.of("planar", coriolis, potential, names, symmetry), () -> {
                List<String> symbols = Stream.concat(RotatingFrame.PLANE.stream(), names.stream())
                        .toList();
                return new RotatingFrame(
                                RotatingFrame.PLANE,
                                RemovableSingularities.read(coriolis, symbols),
                                RemovableSingularities.read(potential, symbols),
                                List.of())
                        .dynamics(names, symmetry);
            });
            return new Model(dynamics, List.copyOf(parameters().values()), List.of());
        }

        @Override
        public List<String> variables() {
            return RotatingFrame.variables(RotatingFrame.PLANE);
        }

        @Override
        public SortedMap<String, Double> parameters() {
            return new TreeMap<>(values);
        }

        @Override
        public Planar with(String parameter, double value) {
            return new Planar(coriolis, potential, changed(values, parameter, value), symmetry);
        }
    }

    /** Any autonomous system, with the rate of each variable, and perhaps a first integral, as text. */
    record Ode(
            List<String> variables,
            List<String> rates,
            @Nullable String integral,
            Map<String, Double> values,
            Symmetry symmetry)
            implements SystemDefinition {
        public Ode {
            variables = List.copyOf(variables);
            rates = List.copyOf(rates);
            values = Map.copyOf(values);
        }

        /** The system with the symmetries that it is found to have. */
        public static Ode of(
                List<String> variables, List<String> rates, @Nullable String integral, Map<String, Double> values) {
            return new Ode(
                    variables,
                    rates,
                    integral,
                    values,
                    new Examination(new Ode(variables, rates, integral, values, Symmetry.NONE).model()).symmetry());
        }

        @Override
        public Model model() {
            List<String> names = List.copyOf(parameters().keySet());
            Dynamics dynamics = Compiled.of(Arrays.asList("ode", variables, rates, integral, names, symmetry), () -> {
                Equations equations = Equations.parse(variables, names, rates.toArray(String[]::new));
                return new Dynamics(
                        equations, integral == null ? null : equations.expression(integral), symmetry, null);
            });
            return new Model(dynamics, List.copyOf(parameters().values()), List.of());
        }

        @Override
        public SortedMap<String, Double> parameters() {
            return new TreeMap<>(values);
        }

        @Override
        public Ode with(String parameter, double value) {
            return new Ode(variables, rates, integral, changed(values, parameter, value), symmetry);
        }
    }
}

package org.matrizant.dynamics.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.Tolerances;

/**
 * Tests what is claimed of a model at a fixed set of scattered states. An analytic identity that holds at all of them
 * holds everywhere, but for a chance too small to matter.
 */
public final class Examination {
    /** Every reflection is tried up to this dimension. Beyond it a symmetry must be declared. */
    public static final int SEARCHED_DIMENSION = 12;

    private static final int SAMPLES = 12;
    private static final int TRIES = 2000;

    private final Model model;

    /** With every parameter moved a little: a symmetry must not be an accident of one value, which may be varied. */
    private final Model generic;

    private final List<State> states = new ArrayList<>();

    /**
     * Picks the states.
     *
     * @throws IllegalArgumentException when the equations have a value at none
     */
    public Examination(Model model) {
        this.model = model;
        Random random = new Random(1966);
        generic = new Model(
                model.dynamics(),
                model.parameters().stream()
                        .map(value ->
                                value + Tolerances.GENERIC_PARAMETER * random.nextDouble() * (value == 0 ? 1 : -value))
                        .toList(),
                model.bodies());
        for (int i = 0; i < TRIES && states.size() < SAMPLES; i++) {
            // Some equations have a value only for positive variables, or only for small or large ones.
            // In small units a term that breaks a symmetry shows only at small states.
            double usual = i % 3 == 0 ? 1.5 * model.scale() : 1.5;
            double size = i < TRIES / 4 ? usual : StrictMath.pow(10, 8 * random.nextDouble() - 4);
            double least = i % 4 == 3 ? 0 : -1;
            State state = State.of(model.dimension(), k -> size * (least + (1 - least) * random.nextDouble()));
            if (model.flow(state).isFinite()
                    && generic.flow(state).isFinite()
                    && model.jacobiGradient(state).isFinite()) {
                states.add(state);
            }
        }
        if (states.isEmpty()) {
            throw new IllegalArgumentException(
                    "the equations have no finite value at any of " + TRIES + " states that were tried");
        }
    }

    /** The reflections that the model has. */
    public Symmetry symmetry() {
        int n = model.dimension();
        List<Reflection> all = IntStream.range(1, n <= SEARCHED_DIMENSION ? 1 << n : 0)
                .mapToObj(Reflection::new)
                .toList();
        // Those that leave the first variable alone come first, so that orbits start on its axis.
        Comparator<Reflection> order = Comparator.comparing((Reflection r) -> r.flips(0))
                .thenComparingInt(r -> Integer.bitCount(r.mask()))
                .thenComparingInt(r -> -r.mask());
        return new Symmetry(
                all.stream()
                        .filter(r -> 2 * Integer.bitCount(r.mask()) == n && isReversor(r))
                        .sorted(order)
                        .toList(),
                all.stream().filter(this::isMirror).sorted(order).toList());
    }

    public boolean isReversor(Reflection reflection) {
        return commutes(reflection, -1);
    }

    public boolean isMirror(Reflection reflection) {
        return commutes(reflection, 1);
    }

    private boolean commutes(Reflection reflection, double sign) {
        return states.stream().allMatch(state -> {
            State image = reflection.apply(state);
            State flow = reflection.apply(generic.flow(state)).times(sign);
            State there = generic.flow(image);
            return IntStream.range(0, flow.dimension()).allMatch(i -> agree(flow.get(i), there.get(i)))
                    && (!model.hasIntegral() || agree(generic.jacobi(state), generic.jacobi(image)));
        });
    }

    private static boolean agree(double a, double b) {
        return Math.abs(a - b) <= Tolerances.SYMMETRY * Math.abs(a);
    }

    /** Why the declared integral is none, if it is none. */
    public Optional<String> flawOfIntegral() {
        for (State state : states) {
            State gradient = model.jacobiGradient(state);
            State flow = model.flow(state);
            double terms = IntStream.range(0, flow.dimension())
                    .mapToDouble(i -> Math.abs(gradient.get(i) * flow.get(i)))
                    .sum();
            if (Math.abs(gradient.dot(flow)) > Tolerances.CONSERVATION * terms) {
                String where = IntStream.range(0, flow.dimension())
                        .mapToObj(i -> String.format(
                                Locale.ROOT,
                                "%s = %.3g",
                                model.equations().variables().get(i),
                                state.get(i)))
                        .collect(Collectors.joining(", "));
                return Optional.of(String.format(
                        Locale.ROOT,
                        "it is not conserved: it changes at the rate %.3g at %s",
                        gradient.dot(flow),
                        where));
            }
        }
        return states.stream().allMatch(state -> model.jacobiGradient(state).maxNorm() == 0)
                ? Optional.of("it does not depend on the state")
                : Optional.empty();
    }
}

package org.matrizant.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.method.Scheme;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.ModeStart;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** The integrations that each method takes over the same stretches of family: in a campaign, and at its longest steps. */
final class MethodComparison {
    private static final SystemDefinition RADIATING =
            new SystemDefinition.Restricted(0.5, new SystemDefinition.Radiation(-0.4, 0.5), false, null);

    private MethodComparison() {}

    static void run() {
        inCampaigns();
        Bench.print("");
        atLongestSteps();
    }

    private static void inCampaigns() {
        Bench.heading(Stream.concat(
                        Stream.of("Family, and its stretch"),
                        Stream.of(Method.values()).map(method -> "`" + method.label() + "`"))
                .toArray(String[]::new));
        for (Stretch stretch : List.of(
                l6(1, 0.06, 0),
                l6(2, 0.07, 0.13),
                l6(3, 0.06, 0),
                earthMoon("lyapunov-l1", 3.17, 3.05),
                earthMoon("short-l4", 2.9, 2.5),
                earthMoon("halo-l2-north", 3.14, 3.05))) {
            Bench.row(stretch.label(), Stream.of(Method.values()).map(method -> inACampaign(stretch, method)));
        }
    }

    private static void atLongestSteps() {
        List<Stretch> stretches = List.of(
                l6(1, 0.065, -0.15),
                l6(2, 0.068, 0.22),
                l6(3, 0.066, -0.04),
                earthMoon("halo-l1-north", 3.17, 3.03),
                earthMoon("halo-l2-north", 3.14, 3.04));
        Map<String, BiFunction<Solver, Member, Scheme>> methods = new LinkedHashMap<>();
        methods.put("`linear`", own(Method.LINEAR));
        methods.put("`optimization`", own(Method.OPTIMIZATION));
        methods.put("`linear`, damped", damped(Method.LINEAR));
        methods.put("`optimization`, damped", damped(Method.OPTIMIZATION));
        methods.put("Linear, always holding x", holding(0));
        methods.put("Linear, always holding z", holding(2));
        methods.put("Linear, always holding ẏ", holding(4));
        List<LongestSteps> trials = stretches.stream().map(LongestSteps::new).toList();
        Bench.heading(Stream.of(Stream.of(""), stretches.stream().map(Stretch::label), Stream.of("All"))
                .flatMap(cells -> cells)
                .toArray(String[]::new));
        methods.forEach((name, method) -> {
            List<Optional<LongestSteps.Count>> counts =
                    trials.stream().map(trial -> trial.cross(method)).toList();
            String all = counts.stream().allMatch(Optional::isPresent)
                    ? counts.stream()
                            .map(Optional::get)
                            .reduce(LongestSteps.Count::plus)
                            .orElseThrow()
                            .toString()
                    : "";
            Bench.row(
                    name,
                    Stream.concat(
                            counts.stream()
                                    .map(count -> count.map(String::valueOf).orElse("Stalls")),
                            Stream.of(all)));
        });
    }

    private static Stretch l6(int mode, double from, double to) {
        return new Stretch("L6 mode " + mode, Family.of(RADIATING, new ModeStart("L6", mode)), from, to);
    }

    private static Stretch earthMoon(String name, double from, double to) {
        return new Stretch(
                "`" + name + "`", Family.of(NamedSystem.EARTH_MOON.definition(), new BuiltIn(name)), from, to);
    }

    private static BiFunction<Solver, Member, Scheme> own(Method method) {
        return (solver, member) -> Scheme.of(method, solver, member)
                .orElseThrow(() -> new IllegalStateException(method.label() + " does not apply at " + member.point()));
    }

    /** A long correction is shortened and the iteration goes on, where in a campaign the step is given up. */
    private static BiFunction<Solver, Member, Scheme> damped(Method method) {
        return (solver, member) -> {
            Scheme own = own(method).apply(solver, member);
            return new Scheme(own.predictor(), guess -> own.corrector().correct(guess.as(Guess.Quality.LOOSE)));
        };
    }

    /** The linear technique with one unknown held throughout, where ours takes the one that changes fastest. */
    private static BiFunction<Solver, Member, Scheme> holding(int component) {
        return (solver, member) -> {
            Scheme linear = own(Method.LINEAR).apply(solver, member);
            Point zero = member.tangent().times(0);
            Point held = zero.withState(
                    zero.state().with(component, member.tangent().state().get(component)));
            return new Scheme(
                    (behind, current, step) ->
                            linear.predictor().predict(behind, current, step).across(held),
                    linear.corrector());
        };
    }

    /** Integrations and orbits, special ones included; nothing where the method does not apply. */
    private static String inACampaign(Stretch stretch, Method method) {
        Family family = stretch.family().by(method, Family.DEFAULT_STEP);
        long integrations = 0;
        List<Orbit> orbits = new ArrayList<>();
        Frontier frontier = null;
        for (double part = 0; part < 1; ) {
            Segment step = family.advance(Side.FORWARD, frontier, new Budget(1, 1));
            frontier = requireNonNull(step.frontier());
            if (part > 0) {
                integrations += step.effort().integrations();
                orbits.addAll(step.orbits());
            }
            part = step.ending() != null ? 1 : stretch.part(frontier.current().orbit());
        }
        boolean applies = orbits.stream().anyMatch(orbit -> orbit.convergence().method() == method);
        return applies ? String.format(Locale.ROOT, "%,d / %d", integrations, orbits.size()) : "";
    }
}

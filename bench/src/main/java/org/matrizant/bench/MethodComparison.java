package org.matrizant.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.ModeStart;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** The integrations that each method takes over the same stretches of family, special orbits included. */
final class MethodComparison {
    private MethodComparison() {}

    static void run() {
        SystemDefinition earthMoon = NamedSystem.EARTH_MOON.definition();
        SystemDefinition radiating =
                new SystemDefinition.Restricted(0.5, new SystemDefinition.Radiation(-0.4, 0.5), false, null);
        Bench.print("Integrations / orbits from one Jacobi constant to another; - where a method does not apply");
        Bench.print(
                "%-30s%s",
                "",
                Stream.of(Method.values())
                        .map(method -> "%14s".formatted(method.label()))
                        .collect(joining()));
        row("L6 mode 1", Family.of(radiating, new ModeStart("L6", 1)), 0.06, 0);
        row("L6 mode 2", Family.of(radiating, new ModeStart("L6", 2)), 0.07, 0.13);
        row("L6 mode 3", Family.of(radiating, new ModeStart("L6", 3)), 0.06, 0);
        row("lyapunov-l1", Family.of(earthMoon, new BuiltIn("lyapunov-l1")), 3.17, 3.05);
        row("short-l4", Family.of(earthMoon, new BuiltIn("short-l4")), 2.9, 2.5);
        row("halo-l2-north", Family.of(earthMoon, new BuiltIn("halo-l2-north")), 3.14, 3.05);
    }

    private static void row(String name, Family family, double from, double to) {
        StringBuilder cells = new StringBuilder();
        for (Method method : Method.values()) {
            long integrations = 0;
            List<Orbit> orbits = new ArrayList<>();
            Frontier frontier = null;
            for (double part = 0; part < 1; ) {
                Segment step = family.by(method, Family.DEFAULT_STEP).advance(Side.FORWARD, frontier, new Budget(1, 1));
                frontier = requireNonNull(step.frontier());
                if (part > 0) {
                    integrations += step.effort().integrations();
                    orbits.addAll(step.orbits());
                }
                part = step.ending() != null ? 1 : (frontier.current().orbit().jacobi() - from) / (to - from);
            }
            boolean applies =
                    orbits.stream().anyMatch(orbit -> orbit.convergence().method() == method);
            cells.append("%14s".formatted(applies ? integrations + " / " + orbits.size() : "-"));
        }
        Bench.print("%-30s%s", name + ", " + from + " to " + to, cells);
    }
}

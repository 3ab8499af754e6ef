package org.matrizant.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.dynamics.model.Equilibria;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** The Lyapunov, halo, axial and vertical families of the Earth-Moon L1 and L2, over the stretches that AUTO traces. */
final class FamilyComparison {
    private static final SystemDefinition SYSTEM = NamedSystem.EARTH_MOON.definition();

    private FamilyComparison() {}

    static void run(Workbench bench) throws IOException, InterruptedException {
        Auto auto = new Auto(bench, NamedSystem.EARTH_MOON.mu());
        Map<String, Auto.Run> runs = new LinkedHashMap<>();
        for (int point = 1; point <= 2; point++) {
            double x = requireNonNull(Equilibria.of(SYSTEM.model()).get("L" + point))
                    .get(0);
            Auto.Run planar = auto.fromMode(x, false, -9);
            runs.put("lyapunov-l" + point, planar);
            for (String name : List.of("halo-l" + point + "-north", "axial-l" + point)) {
                runs.put(
                        name,
                        auto.fromBranch(
                                planar, whole(name).trace().orbits().get(0).jacobi(), shortOfItsEnd(name)));
            }
            runs.put("vertical-l" + point, auto.fromMode(x, true, shortOfItsEnd("vertical-l" + point)));
        }
        List<Auto.Row> theirs =
                runs.values().stream().flatMap(run -> run.rows().stream()).toList();
        double theirSeconds =
                runs.values().stream().mapToDouble(Auto.Run::seconds).sum();
        List<Family> families = new ArrayList<>();
        for (double step = Family.DEFAULT_STEP;
                families.stream().mapToInt(family -> family.limits().orbits()).sum() < theirs.size();
                step *= 0.97) {
            families.clear();
            for (Map.Entry<String, Auto.Run> run : runs.entrySet()) {
                families.add(asFarAs(whole(run.getKey()).by(Method.ARCLENGTH, step), run.getValue()));
            }
        }
        List<Orbit> ours = families.stream()
                .flatMap(family -> family.trace().orbits().stream())
                .toList();
        double warm =
                Bench.warmSeconds(() -> families.stream().map(Family::trace).toList(), 15);
        double whole = process(bench, families);

        Bench.print(
                "Eight Earth-Moon families, with stability and bifurcations (%d special orbits here)",
                ours.stream().filter(orbit -> orbit.kind() != Kind.REGULAR).count());
        Bench.print(
                "%-24s %7s %8s %9s %13s %15s", "", "orbits", "seconds", "orbits/s", "against AUTO", "median closure");
        double rate = theirs.size() / theirSeconds;
        double closure = Bench.median(
                ours.stream().mapToDouble(orbit -> Bench.closure(SYSTEM.model(), orbit.state(), orbit.period())));
        String row = "%-24s %7d %8.3f %9.0f %13.2f %15.1e";
        Bench.print(
                row,
                "AUTO-07p",
                theirs.size(),
                theirSeconds,
                rate,
                1.0,
                Bench.median(theirs.stream()
                        .mapToDouble(their -> Bench.closure(SYSTEM.model(), their.state(), their.period()))));
        Bench.print(row, "one warm thread", ours.size(), warm, ours.size() / warm, ours.size() / warm / rate, closure);
        Bench.print(
                row,
                "matrizant run, whole",
                ours.size(),
                whole,
                ours.size() / whole,
                ours.size() / whole / rate,
                closure);
    }

    private static Family whole(String name) {
        return Family.of(SYSTEM, new BuiltIn(name));
    }

    /** Where a family ends on another, AUTO would turn round and trace it again. */
    private static double shortOfItsEnd(String name) {
        Family.Trace trace = whole(name).trace();
        double last = trace.orbits().get(trace.orbits().size() - 1).jacobi();
        return trace.forward().reason() == Ending.Reason.JOINED
                ? last + 0.005 * (trace.orbits().get(0).jacobi() - last)
                : -9;
    }

    private static Family asFarAs(Family family, Auto.Run run) {
        Auto.Row last = run.rows().get(run.rows().size() - 1);
        List<Orbit> orbits = family.trace().orbits();
        Orbit nearest = Collections.min(
                orbits,
                Comparator.comparingDouble(
                        orbit -> Math.abs(orbit.jacobi() - last.jacobi()) + Math.abs(orbit.period() - last.period())));
        return family.until(Limits.DEFAULT.withOrbits(orbits.indexOf(nearest) + 1));
    }

    private static double process(Workbench bench, List<Family> families) throws IOException, InterruptedException {
        bench.write(
                "eight.yaml",
                families.stream()
                        .map(family -> "- {name: " + ((BuiltIn) family.start()).name() + ", step: " + family.step()
                                + ", until: {orbits: " + family.limits().orbits() + "}}\n")
                        .collect(joining("", "system: earth-moon\nfamilies:\n", "")));
        double[] times = new double[5];
        for (int i = 0; i < times.length; i++) {
            times[i] = bench.time(Map.of(), Workbench.MATRIZANT, "run", "eight.yaml", "--catalog", i + ".db");
        }
        return Bench.median(Arrays.stream(times));
    }
}

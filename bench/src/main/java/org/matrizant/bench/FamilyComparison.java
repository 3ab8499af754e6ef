package org.matrizant.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** The Lyapunov, halo, axial and vertical families of the Earth-Moon L1 and L2, over the stretches that AUTO traces. */
final class FamilyComparison {
    private static final SystemDefinition SYSTEM = NamedSystem.EARTH_MOON.definition();
    private static final double MU = NamedSystem.EARTH_MOON.mu();

    /** The Earth's surface, and 1e-3 from the Moon's centre. */
    private static final List<Auto.Stop> BODIES = List.of(Auto.Stop.distance(0, 0.0166), Auto.Stop.distance(1, 0.001));

    private static final int ROUNDS = 7;

    private FamilyComparison() {}

    static void run(Workbench bench) throws IOException, InterruptedException {
        Auto auto = new Auto(bench);
        Map<String, Auto.Run> runs = byAuto(auto);
        List<ClosureCheck.Claim> theirs = Auto.orbits(runs.values());
        List<Family> families = new ArrayList<>();
        for (double step = Family.DEFAULT_STEP;
                families.stream().mapToInt(family -> family.limits().orbits()).sum() < theirs.size();
                step *= 0.97) {
            families.clear();
            for (Map.Entry<String, Auto.Run> run : runs.entrySet()) {
                families.add(asFarAs(whole(run.getKey()).by(Method.ARCLENGTH, step), run.getValue()));
            }
        }
        List<ClosureCheck.Claim> ours = families.stream()
                .flatMap(family -> family.trace().orbits().stream())
                .map(orbit -> ClosureCheck.Claim.of(MU, orbit))
                .toList();
        double warm =
                Bench.warmSeconds(() -> families.stream().map(Family::trace).toList(), 15);
        bench.write("eight.yaml", campaign(families));
        // In turns, since a shared machine changes its speed from one minute to the next.
        List<Workbench.Cost> ourCosts = new ArrayList<>();
        List<Workbench.Cost> theirCosts = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ourCosts.add(bench.matrizantRun("eight.yaml", 1));
            theirCosts.add(Auto.cost(byAuto(auto).values()));
        }
        Workbench.Cost whole = Workbench.Cost.median(ourCosts);

        ClosureCheck check = new ClosureCheck(bench);
        double closure = check.median(ours);
        Workbench.Cost peer = Workbench.Cost.median(theirCosts);
        double share = (double) ours.size() / theirs.size();
        Bench.heading("", "Orbits", "Seconds", "Ratio", "CPU seconds", "Ratio", "Median closure");
        String row = "| %s | %,d | %.1f | %.1f | %.1f | %.1f | %.0e |";
        Bench.print(
                row,
                "The whole `matrizant run`",
                ours.size(),
                whole.elapsed(),
                share * peer.elapsed() / whole.elapsed(),
                whole.processor(),
                share * peer.processor() / whole.processor(),
                closure);
        Bench.print(row, "AUTO-07p", theirs.size(), peer.elapsed(), 1.0, peer.processor(), 1.0, check.median(theirs));
        Bench.print(
                "| The numerics alone, on one warm thread | %,d | | | %.2f | %.0f | %.0e |",
                ours.size(), warm, share * peer.processor() / warm, closure);
    }

    private static Map<String, Auto.Run> byAuto(Auto auto) throws IOException, InterruptedException {
        Map<String, Auto.Run> runs = new LinkedHashMap<>();
        for (int point = 1; point <= 2; point++) {
            Auto.Run planar = auto.fromMode(MU, point, false, BODIES);
            runs.put("lyapunov-l" + point, planar);
            for (String name : List.of("halo-l" + point + "-north", "axial-l" + point)) {
                runs.put(
                        name,
                        auto.fromBranch(
                                planar, whole(name).trace().orbits().get(0).jacobi(), shortOfItsEnd(name)));
            }
            runs.put("vertical-l" + point, auto.fromMode(MU, point, true, shortOfItsEnd("vertical-l" + point)));
        }
        return runs;
    }

    private static Family whole(String name) {
        return Family.of(SYSTEM, new BuiltIn(name));
    }

    /** Where a family ends on another, AUTO would turn round and trace it again. */
    private static List<Auto.Stop> shortOfItsEnd(String name) {
        Family.Trace trace = whole(name).trace();
        double last = trace.orbits().get(trace.orbits().size() - 1).jacobi();
        return trace.forward().reason() == Ending.Reason.JOINED
                ? Stream.concat(
                                BODIES.stream(),
                                Stream.of(Auto.Stop.jacobi(
                                        last + 0.005 * (trace.orbits().get(0).jacobi() - last))))
                        .toList()
                : BODIES;
    }

    private static Family asFarAs(Family family, Auto.Run run) {
        Auto.Row last = run.last();
        List<Orbit> orbits = family.trace().orbits();
        Orbit nearest = Collections.min(
                orbits,
                Comparator.comparingDouble(orbit -> Math.abs(orbit.jacobi() - last.jacobi())
                        + Math.abs(orbit.period() - last.orbit().period())));
        return family.until(Limits.DEFAULT.withOrbits(orbits.indexOf(nearest) + 1));
    }

    private static String campaign(List<Family> families) {
        return families.stream()
                .map(family -> "- {name: " + ((BuiltIn) family.start()).name() + ", step: " + family.step()
                        + ", until: {orbits: " + family.limits().orbits() + "}}\n")
                .collect(joining("", "system: earth-moon\nfamilies:\n", ""));
    }
}

package org.matrizant.bench;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.export.Level;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.manifold.Stop;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.torus.Torus;
import org.matrizant.continuation.torus.TorusFamily;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** Manifolds beside Hipparchus' DOP853, and the time of a family of tori. */
final class StructureComparison {
    private static final SystemDefinition SYSTEM = NamedSystem.EARTH_MOON.definition();
    private static final double MU = NamedSystem.EARTH_MOON.mu();
    private static final int SIDE = 5000;

    /** The trajectories whose errors are measured. */
    private static final int CHECKED = 15;

    private static final int ROUNDS = 5;

    /** In a round the peer flies each trajectory once, and Matrizant flies them all at each turn. */
    private static final int TURNS = 10;

    private static final List<Double> TOLERANCES = List.of(1e-12, 1e-13, 1e-14, 1e-15, 1e-16);

    private StructureComparison() {}

    private static Orbit member(String family) {
        return new Level("jacobi", 3.15)
                .members(Family.of(SYSTEM, new BuiltIn(family)))
                .get(0);
    }

    static void manifolds(Workbench bench) throws IOException, InterruptedException {
        Bench.heading("10,000 trajectories", "CPU seconds", "Error", "DOP853 at", "CPU seconds", "Error", "Ratio");
        Stop toSection = Stop.DEFAULT.after(10).at("x = 1 - mu", 1);
        double radius = SYSTEM.model().bodies().get(1).radius();
        List<HandWrittenFlight.Stopper> stoppers = List.of(
                new HandWrittenFlight.Stopper(s -> s[0] - 1 + MU),
                new HandWrittenFlight.Stopper(
                        s -> (s[0] - 1 + MU) * (s[0] - 1 + MU) + s[1] * s[1] + s[2] * s[2] - radius * radius));
        compare("L1 Lyapunov, to the section", member("lyapunov-l1"), toSection, stoppers);
        double peer = compare("L1 halo, to the section", member("halo-l1-north"), toSection, stoppers);
        compare(
                "L1 halo, for the time 4",
                member("halo-l1-north"),
                Stop.DEFAULT.after(4).throughBodies(),
                List.of());
        Workbench.Cost[] costs = costs(
                bench,
                "manifolds: [{name: m, family: halo-l1-north, at: {jacobi: 3.15}, kind: unstable, count: " + SIDE
                        + ", until: {time: 10, section: x = 1 - mu}}]");
        Bench.print(
                "%nThe whole `matrizant run` of the second takes %.1f s (%.1f CPU seconds), and without the manifold %.1f s (%.1f). DOP853 takes %.1f s.",
                costs[1].elapsed(), costs[1].processor(), costs[0].elapsed(), costs[0].processor(), peer);
    }

    /** The peer gets the loosest tolerance whose error is within twice ours, or twice its own least. Returns its time. */
    private static double compare(String label, Orbit orbit, Stop stop, List<HandWrittenFlight.Stopper> stoppers) {
        Supplier<List<Trajectory>> matrizant = () -> {
            Manifold manifold = Manifold.of(SYSTEM, orbit, Manifold.Kind.UNSTABLE);
            return Stream.of(Manifold.Side.values())
                    .flatMap(side -> manifold.trajectories(side, SIDE, stop).stream())
                    .toList();
        };
        List<Trajectory> all = matrizant.get();
        List<Trajectory> checked = IntStream.range(0, CHECKED)
                .mapToObj(i -> all.get(i * all.size() / CHECKED))
                .toList();
        HandWrittenFlight peer = new HandWrittenFlight(MU);
        List<State> truth = checked.parallelStream()
                .map(one -> peer.exactly(one.start().state(), one.end().time()))
                .toList();
        ToDoubleFunction<Function<Trajectory, State>> error = end -> Bench.median(IntStream.range(0, CHECKED)
                .mapToDouble(i -> end.apply(checked.get(i)).minus(truth.get(i)).norm()));
        DoubleUnaryOperator peerError = tolerance -> error.applyAsDouble(
                one -> peer.integrate(one.start().state(), one.end().time(), tolerance, List.of()));
        double own = error.applyAsDouble(one -> one.end().state());
        double aim = 2
                * Math.max(
                        own,
                        TOLERANCES.stream()
                                .mapToDouble(peerError::applyAsDouble)
                                .min()
                                .orElseThrow());
        double tolerance = TOLERANCES.stream()
                .filter(one -> peerError.applyAsDouble(one) <= aim)
                .findFirst()
                .orElseThrow();
        // The two take turns, since the speed of a shared core changes from one second to the next.
        Bench.warmSeconds(matrizant, 5);
        double[] ourTimes = new double[ROUNDS];
        double[] theirTimes = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int turn = 0; turn < TURNS; turn++) {
                List<Trajectory> share = all.subList(turn * all.size() / TURNS, (turn + 1) * all.size() / TURNS);
                ourTimes[round] += Bench.seconds(matrizant) / TURNS;
                theirTimes[round] += Bench.seconds(() -> share.stream()
                        .map(one -> peer.integrate(one.start().state(), stop.time(), tolerance, stoppers))
                        .toList());
            }
        }
        double ours = Bench.median(DoubleStream.of(ourTimes));
        double theirs = Bench.median(DoubleStream.of(theirTimes));
        Bench.print(
                "| %s | %.2f | %.0e | %.0e | %.1f | %.0e | %.1f |",
                label, ours, own, tolerance, theirs, peerError.applyAsDouble(tolerance), theirs / ours);
        return theirs;
    }

    /** Of whole runs of the halo family alone, and with some work on it. */
    private static Workbench.Cost[] costs(Workbench bench, String work) throws IOException, InterruptedException {
        String family = "system: earth-moon\nfamilies: [{name: halo-l1-north, until: {jacobi: 3.14..}}]\n";
        bench.write("alone.yaml", family);
        bench.write("work.yaml", family + work);
        return new Workbench.Cost[] {bench.matrizantRun("alone.yaml", 5), bench.matrizantRun("work.yaml", 5)};
    }

    static void tori(Workbench bench) throws IOException, InterruptedException {
        TorusFamily family = TorusFamily.of(SYSTEM, member("halo-l1-north")).until(30);
        List<Torus> tori = family.trace().tori();
        Workbench.Cost[] costs =
                costs(bench, "tori: [{name: q, family: halo-l1-north, at: {jacobi: 3.15}, until: {tori: 30}}]");
        Bench.heading(tori.size() + " quasi-halos", "Seconds", "CPU seconds");
        Bench.print("| The whole `matrizant run` | %.1f | %.1f |", costs[1].elapsed(), costs[1].processor());
        Bench.print("| The same without the tori | %.1f | %.1f |", costs[0].elapsed(), costs[0].processor());
        Bench.print("| The tori alone, on one warm thread | | %.2f |", Bench.warmSeconds(family::trace, 10));
        Bench.print(
                "%nThey have %d to %d nodes, and errors up to %.0e.",
                tori.get(0).nodes().size(),
                tori.get(tori.size() - 1).nodes().size(),
                tori.stream().mapToDouble(Torus::error).max().orElseThrow());
    }
}

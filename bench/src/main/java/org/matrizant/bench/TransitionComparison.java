package org.matrizant.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.matrizant.catalog.export.Level;
import org.matrizant.catalog.internal.flight.Bodies;
import org.matrizant.catalog.internal.flight.Epochs;
import org.matrizant.catalog.internal.flight.Kernels;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.internal.transition.GapSolver;
import org.matrizant.continuation.internal.transition.Primaries;
import org.matrizant.continuation.internal.transition.Reference;
import org.matrizant.continuation.internal.transition.Transition;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;
import org.matrizant.dynamics.internal.ephemeris.Legs;
import org.matrizant.dynamics.internal.ephemeris.Mass;
import org.matrizant.dynamics.internal.ephemeris.Vectors;
import org.matrizant.dynamics.model.SystemDefinition;

/** The 9:2 NRHO in DE440: the same solver on the Taylor kernel and on Hipparchus' DOP853, and its growth with the span. */
final class TransitionComparison {
    private static final String EPOCH = "2010-01-01T00:00:00";
    private static final int YEAR = 56;
    private static final int YEARS = 15;
    private static final int ROUNDS = 9;

    /** At the first, a leg's error just reaches the millimetre to which the gaps are closed. */
    private static final List<Double> TOLERANCES = List.of(1e-12, 1e-13, 1e-14, 1e-15);

    private static final Primaries PAIR = Primaries.EARTH_MOON;
    private static final SystemDefinition SYSTEM = PAIR.named.definition();

    private final List<Mass> masses = Bodies.masses(List.of(), PAIR, Mass.MOON, note -> {});
    private final Reference reference = new Reference(
            SYSTEM,
            Level.parse("period=6.5624d")
                    .members(Family.of(SYSTEM, new BuiltIn("halo-l2-south")))
                    .get(0));
    private final double epoch = Epochs.parse(EPOCH);
    private final Ephemeris ephemeris;

    /** One way to solve one span, with its times. */
    private record Entry(String label, int revolutions, Function<Transition, Legs> legs, List<Double> seconds) {
        double median() {
            return Bench.median(seconds.stream().skip(1).mapToDouble(time -> time));
        }
    }

    private TransitionComparison(Path kernel) {
        try (Kernels kernels = new Kernels()) {
            ephemeris = kernels.add(kernel)
                    .excerpt(
                            masses.stream().map(Mass::body).toList(),
                            List.of(Transition.span(PAIR, reference.orbit.period(), epoch, YEARS * YEAR)));
        }
    }

    static void run(Workbench bench) throws IOException, InterruptedException {
        Path kernel = Path.of(System.getenv()
                        .getOrDefault(
                                "MATRIZANT_BENCH_KERNEL",
                                Workbench.HOME + "/../shared/reference/kernels/de440s_moon_2000_2030_excerpt.bsp"))
                .toAbsolutePath();
        new TransitionComparison(kernel).compare();
        Bench.print("");
        Bench.heading("The whole `matrizant transition`, to an OEM", "Seconds", "CPU seconds");
        for (int years : List.of(1, YEARS)) {
            List<Workbench.Cost> costs = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                costs.add(bench.cost(
                        Map.of(),
                        Workbench.MATRIZANT,
                        "transition",
                        "--system",
                        PAIR.named.label(),
                        "--family",
                        "halo-l2-south",
                        "--at",
                        "period=6.5624d",
                        "--epoch",
                        EPOCH,
                        "--revolutions",
                        years * YEAR,
                        "--kernel",
                        kernel,
                        "--output",
                        "nrho.oem"));
            }
            Bench.print(
                    "| %d revolutions | %.1f | %.1f |",
                    years * YEAR,
                    Bench.median(costs.stream().mapToDouble(Workbench.Cost::elapsed)),
                    Bench.median(costs.stream().mapToDouble(Workbench.Cost::processor)));
        }
    }

    private Transition transition(int revolutions) {
        return new Transition(reference, reference.apsis(false), epoch, revolutions, masses, ephemeris);
    }

    private GapSolver.Front solve(Entry entry) {
        Transition transition = transition(entry.revolutions());
        GapSolver.Front front = new GapSolver(transition, entry.legs().apply(transition)).solve(search -> {});
        if (!front.search().isClosed()) {
            throw new IllegalStateException(entry.label() + " has not converged");
        }
        return front;
    }

    private void compare() {
        List<Entry> entries = new ArrayList<>();
        for (int years : List.of(1, YEARS)) {
            entries.add(new Entry("Matrizant", years * YEAR, Transition::taylorLegs, new ArrayList<>()));
        }
        TOLERANCES.forEach(tolerance -> entries.add(new Entry(
                "DOP853 at " + String.format(Locale.ROOT, "%.0e", tolerance),
                YEAR,
                unused -> new HandWrittenLegs(ephemeris, masses, tolerance),
                new ArrayList<>())));
        Bench.warmSeconds(() -> solve(entries.get(0)), 5);
        // They take turns, since the speed of a shared core changes from one second to the next.
        for (int round = 0; round <= ROUNDS; round++) {
            for (Entry entry : entries) {
                int repeats = entry.equals(entries.get(0)) ? YEARS : 1;
                entry.seconds()
                        .add(DoubleStream.generate(() -> Bench.seconds(() -> solve(entry)))
                                .limit(repeats)
                                .average()
                                .orElseThrow());
            }
        }
        Bench.heading("Solver, warm", "Revolutions", "Iterations", "Worst leg's error, mm", "CPU seconds", "Ratio");
        for (Entry entry : entries) {
            GapSolver.Front front = solve(entry);
            Bench.print(
                    "| %s | %d | %d | %.1g | %.3f | %.1f |",
                    entry.label(),
                    entry.revolutions(),
                    front.search().shots(),
                    1e6 * error(entry, front.nodes()),
                    entry.median(),
                    entry.median() / entries.get(0).median());
        }
    }

    /** In km, against DOP853 at the limit of its rounding, which is some 1e-9 km. */
    private double error(Entry entry, List<Track.Sample> nodes) {
        List<Legs.Leg> legs = IntStream.range(1, nodes.size())
                .mapToObj(k -> new Legs.Leg(
                        nodes.get(k - 1).time(),
                        nodes.get(k - 1).state(),
                        nodes.get(k).time()))
                .toList();
        var own = entry.legs().apply(transition(entry.revolutions())).fly(legs);
        var truth = new HandWrittenLegs(ephemeris, masses, 1e-17).fly(legs);
        return IntStream.range(0, legs.size())
                .mapToDouble(k -> Vectors.position(own.get(k)
                                .orElseThrow()
                                .state()
                                .minus(truth.get(k).orElseThrow().state()))
                        .norm())
                .max()
                .orElseThrow();
    }
}

package org.matrizant.bench;

import com.typesafe.config.ConfigFactory;
import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.continuation.orbit.OrbitBytes;
import org.matrizant.coordinator.Coordinator;
import org.matrizant.coordinator.campaign.CampaignFile;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.worker.Worker;

/**
 * The real coordinator, planner and SQLite catalog with many simulated workers. Each is the real actor with one thread,
 * which replays a recorded result after its recorded time. Messages pass through Kryo, but through no network.
 */
final class SimulatedCluster {
    private static final List<Integer> WORKERS = List.of(16, 64, 256);
    private static final int TIMED = 3;
    /** What is traced ahead of its turn varies from run to run, so the recording fills over several. */
    private static final int MOST_REHEARSALS = 24;

    /** The JIT counts as warm when a run's work is above this fraction of the last one's. Slow work would flatter the coordinator. */
    private static final double WARM = 0.9;

    private static final String EARTH_MOON =
            "system: earth-moon, families: [lyapunov-l1, lyapunov-l2, lyapunov-l3, vertical-l1, vertical-l2, vertical-l3, vertical-l4, short-l4, long-l4]";
    private static final Map<String, String> CAMPAIGNS = new TreeMap<>(Map.of(
            "branches",
            "{" + EARTH_MOON + ", branches: {depth: 3}}",
            "doublings",
            "{" + EARTH_MOON + ", branches: {depth: 2, multiples: [1, 2]}}",
            "search",
            "{system: earth-moon, search: {x: {from: -2, to: 2, count: 500}, jacobi: {from: 0, to: 3.6, count: 60}, crossings: 3}}",
            "sweep",
            CoordinatorLoad.SWEEP));

    /** One run, with a digest of its orbits and ends. */
    private record Run(
            double seconds, double busy, long computed, long replayed, int digest, WorkBound bound, long orbits) {}

    private SimulatedCluster() {}

    static void run(Workbench bench) throws IOException {
        Bench.heading(
                "Campaign",
                "Orbits",
                "Work",
                "Longest chain",
                "Simulated workers",
                "Seconds",
                "Against the bound",
                "Speed-up",
                "Work given out",
                "Not on record");
        for (Map.Entry<String, String> text : CAMPAIGNS.entrySet()) {
            if (text.getKey().matches(System.getProperty("campaign", ".*"))) {
                measure(bench, CampaignFile.parse(text.getKey(), text.getValue(), text.getKey()));
            }
        }
    }

    private static void measure(Workbench bench, Campaign campaign) throws IOException {
        Run real = run(bench, campaign, 2, new Recording());
        Recording recording;
        double before;
        do {
            before = real.bound().work();
            recording = new Recording();
            real = run(bench, campaign, 2, recording);
        } while (real.bound().work() < WARM * before);

        for (int workers : WORKERS) {
            Run last = real;
            for (int i = 0; i < MOST_REHEARSALS && 100 * last.computed() > last.replayed(); i++) {
                last = run(bench, campaign, workers, recording);
            }
            List<Run> runs = new ArrayList<>();
            for (int i = 0; i < TIMED; i++) {
                runs.add(run(bench, campaign, workers, recording));
                if (runs.get(i).digest() != real.digest()) {
                    throw new IOException(
                            campaign.name() + " has other orbits with " + workers + " workers than with two");
                }
            }
            runs.sort(Comparator.comparingDouble(Run::seconds));
            Run median = runs.get(TIMED / 2);
            Bench.print(
                    "| %s | %,d | %.1f | %.2f | %d | %.2f | %.2f | %.0f | %.0f | %.0f %% |",
                    campaign.name(),
                    median.orbits(),
                    median.bound().work(),
                    median.bound().chain(),
                    workers,
                    median.seconds(),
                    median.seconds() / median.bound().seconds(workers),
                    median.bound().work() / median.seconds(),
                    median.busy(),
                    100.0 * median.computed() / (median.computed() + median.replayed()));
        }
    }

    private static Run run(Workbench bench, Campaign campaign, int workers, Recording recording) throws IOException {
        Path file = Files.createTempFile(bench.folder, "catalog", ".db");
        ActorSystem<Void> system = ActorSystem.create(
                Behaviors.empty(),
                "simulated",
                ConfigFactory.parseString("pekko.actor.serialize-messages = on")
                        .withFallback(ConfigFactory.load("node")));
        try (Catalog catalog = Catalog.openOrCreate(file.toString())) {
            catalog.campaigns().submit(campaign);
            for (int i = 0; i < workers; i++) {
                system.systemActorOf(Worker.create(1, nanos -> {}, recording::answer), "worker" + i, Props.empty());
            }
            Stream.of(recording.computed, recording.replayed, recording.busyNanos)
                    .forEach(count -> count.set(0));
            CompletableFuture<Long> end = new CompletableFuture<>();
            Coordinator.Scope scope = new Coordinator.Scope() {
                @Override
                public void finished(String name) {
                    end.complete(System.nanoTime());
                }

                @Override
                public void failed(RuntimeException cause) {
                    end.completeExceptionally(cause);
                }
            };
            long start = System.nanoTime();
            system.systemActorOf(
                    Coordinator.create(catalog, new Metrics(new CollectorRegistry()), scope),
                    "coordinator",
                    Props.empty());
            double seconds = (end.join() - start) / 1e9;
            Run run = new Run(
                    seconds,
                    recording.busyNanos.get() / 1e9,
                    recording.computed.get(),
                    recording.replayed.get(),
                    digest(catalog),
                    WorkBound.of(catalog, recording),
                    catalog.campaigns().summary(campaign.name()).orbits());
            if (Boolean.getBoolean("verbose")) {
                System.err.println(campaign.name() + ", " + workers + " workers: " + run);
            }
            return run;
        } finally {
            system.terminate();
            system.getWhenTerminated().toCompletableFuture().join();
            Files.delete(file);
        }
    }

    private static int digest(Catalog catalog) {
        return catalog.families()
                .matching(Selection.ALL)
                .map(family -> Objects.hash(
                        family.name(),
                        family.backward(),
                        family.forward(),
                        catalog.orbits()
                                .of(family, Selection.ALL)
                                .map(stored -> Arrays.hashCode(OrbitBytes.pack(stored.orbit())))
                                .toList()))
                .toList()
                .hashCode();
    }
}

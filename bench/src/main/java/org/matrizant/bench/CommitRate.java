package org.matrizant.bench;

import com.typesafe.config.ConfigFactory;
import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.coordinator.Coordinator;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.protocol.ToCoordinator;
import org.matrizant.protocol.ToWorker;
import org.matrizant.protocol.Wire;

/** The most orbits that one coordinator commits in a second, from a worker that answers at once with stored results. */
final class CommitRate {
    private static final int FAMILIES = 200;
    private static final int SECONDS = 12;
    private static final SystemDefinition SYSTEM = NamedSystem.EARTH_MOON.definition();

    private CommitRate() {}

    static void run(Workbench bench) throws IOException, InterruptedException {
        Family family = Family.of(SYSTEM, new BuiltIn("halo-l2-north"));
        Segment segment = family.advance(Side.FORWARD, null, Wire.budget(SYSTEM));
        double core = segment.orbits().size()
                / Bench.warmSeconds(() -> family.advance(Side.FORWARD, null, Wire.budget(SYSTEM)), 8);
        Bench.print("One coordinator, with every message through Kryo; a core computes %.0f halos a second", core);
        Path script = Workbench.HOME.resolve("deploy/local-postgres");
        int port = Workbench.freePort();
        bench.time(Map.of(), script, "start", bench.folder, port);
        try {
            for (String location : List.of(
                    bench.output().strip(),
                    Files.createTempFile(bench.folder, "catalog", ".db").toString())) {
                try (Catalog catalog = Catalog.openOrCreate(location)) {
                    double rate = rate(catalog, family, segment);
                    Bench.print(
                            "%-10s %7.0f orbits/s, those of %.0f such cores",
                            Catalog.isShared(location) ? "PostgreSQL" : "SQLite", rate, rate / core);
                }
            }
        } finally {
            bench.time(Map.of(), script, "stop", bench.folder, port);
        }
    }

    private static double rate(Catalog catalog, Family family, Segment segment) throws InterruptedException {
        catalog.campaigns()
                .submit(new Campaign(
                        "rate",
                        SYSTEM,
                        IntStream.range(0, FAMILIES)
                                .mapToObj(i -> new NamedFamily("f" + i, family))
                                .toList()));
        ActorSystem<Void> system = ActorSystem.create(
                Behaviors.empty(),
                "rate",
                ConfigFactory.parseString("pekko.actor.serialize-messages = on")
                        .withFallback(ConfigFactory.load("node")));
        ActorRef<ToCoordinator> coordinator = system.systemActorOf(
                Coordinator.create(catalog, new Metrics(new CollectorRegistry()), new Coordinator.Scope() {}),
                "coordinator",
                Props.empty());
        ActorRef<ToWorker> worker = system.systemActorOf(
                Behaviors.receive((context, message) -> {
                    ToWorker.Advance order = (ToWorker.Advance) message;
                    int before = Math.toIntExact(
                            order.ticket().sequence() * segment.orbits().size());
                    coordinator.tell(new ToCoordinator.Advanced(
                            context.getSelf(),
                            order.ticket(),
                            new Segment(before, segment.orbits(), segment.frontier(), null, segment.effort()),
                            1));
                    return Behaviors.same();
                }),
                "worker",
                Props.empty());
        long[] orbits = new long[2 * SECONDS];
        long[] nanos = new long[orbits.length];
        for (int i = 0; i < orbits.length; i++) {
            coordinator.tell(new ToCoordinator.Pull(worker, 32, 64, List.of()));
            Thread.sleep(1000);
            orbits[i] = catalog.campaigns().summary("rate").orbits();
            nanos[i] = System.nanoTime();
        }
        system.terminate();
        system.getWhenTerminated().toCompletableFuture().join();
        int last = orbits.length - 1;
        return 1e9 * (double) (orbits[last] - orbits[SECONDS]) / (double) (nanos[last] - nanos[SECONDS]);
    }
}

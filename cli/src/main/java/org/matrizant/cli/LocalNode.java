package org.matrizant.cli;

import com.typesafe.config.ConfigFactory;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.hotspot.DefaultExports;
import java.net.InetSocketAddress;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.matrizant.catalog.Catalog;
import org.matrizant.coordinator.Coordinator;
import org.matrizant.coordinator.http.HttpServer;
import org.matrizant.coordinator.http.NodeRoutes;
import org.matrizant.coordinator.metrics.CatalogCollector;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.worker.Worker;

/** A coordinator and a worker in one process, with no socket between them. */
final class LocalNode implements AutoCloseable {
    private final CollectorRegistry registry = new CollectorRegistry();
    private final CompletableFuture<ActorSystem<Void>> system;

    /** Starts the actors in the background, while the caller opens the catalog. */
    LocalNode(int threads) {
        system = CompletableFuture.supplyAsync(
                () -> {
                    ActorSystem<Void> actors = Adapter.toTyped(org.apache.pekko.actor.ActorSystem.create(
                            "matrizant",
                            ConfigFactory.load(ConfigFactory.defaultApplication()
                                    .withFallback(ConfigFactory.parseResources("node.conf")))));
                    actors.systemActorOf(Worker.create(threads), "worker", Props.empty());
                    return actors;
                },
                task -> new Thread(task, "matrizant-start").start());
    }

    InetSocketAddress serveMetrics(String host, int port, Catalog catalog) {
        DefaultExports.register(registry);
        new CatalogCollector(catalog.campaigns()::summaries).register(registry);
        return HttpServer.start(system.join(), host, port, new NodeRoutes(registry).route());
    }

    /** Works on one campaign. The result comes when that no longer runs, or fails with the catalog. */
    CompletableFuture<Void> work(Catalog catalog, String campaign) {
        CompletableFuture<Void> over = new CompletableFuture<>();
        Coordinator.Scope scope = new Coordinator.Scope() {
            @Override
            public boolean includes(String name) {
                return name.equals(campaign);
            }

            @Override
            public void visited(Set<String> running) {
                if (running.isEmpty()) {
                    over.complete(null);
                }
            }

            @Override
            public void finished(String name) {
                over.complete(null);
            }

            @Override
            public void failed(RuntimeException cause) {
                over.completeExceptionally(cause);
            }
        };
        system.join()
                .systemActorOf(Coordinator.create(catalog, new Metrics(registry), scope), "coordinator", Props.empty());
        return over;
    }

    @Override
    public void close() {
        system.join().terminate();
    }
}

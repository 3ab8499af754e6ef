package org.matrizant.cli.node;

import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.matrizant.catalog.Catalog;
import org.matrizant.coordinator.Coordinator;
import org.matrizant.coordinator.metrics.CatalogCollector;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.worker.Worker;

/** A coordinator and a worker in one process, with no socket between them. */
public final class LocalNode implements AutoCloseable {
    private final CollectorRegistry registry = new CollectorRegistry();
    private final CompletableFuture<ActorSystem<Void>> system;

    /** Starts the actors in the background, while the caller opens the catalog. */
    public LocalNode(int threads) {
        system = CompletableFuture.supplyAsync(
                () -> {
                    ActorSystem<Void> actors = Actors.bare();
                    actors.systemActorOf(Worker.create(threads), "worker", Props.empty());
                    return actors;
                },
                task -> new Thread(task, "matrizant-start").start());
    }

    public WebServer serveMetrics(Endpoint at, Catalog catalog) throws IOException {
        new CatalogCollector(catalog.campaigns()::summaries).register(registry);
        return new WebServer(at, registry, Optional::empty, null);
    }

    /** Works on one campaign. The result comes when that no longer runs, or fails with the catalog. */
    public CompletableFuture<Void> work(Catalog catalog, String campaign) {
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

package org.matrizant.coordinator.http;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.server.Directives;
import org.apache.pekko.http.javadsl.server.Route;

/** Answers that wait for the catalog, made off the actors' threads. */
final class Blocking {
    private Blocking() {}

    static Route complete(Callable<HttpResponse> answer) {
        return Directives.extractActorSystem(system -> {
            CompletableFuture<HttpResponse> response = new CompletableFuture<>();
            Adapter.toTyped(system)
                    .dispatchers()
                    .lookup(DispatcherSelector.blocking())
                    .execute(() -> {
                        try {
                            response.complete(answer.call());
                        } catch (Exception e) {
                            response.complete(Answers.failure(e));
                        }
                    });
            return Directives.onSuccess(response, Directives::complete);
        });
    }
}

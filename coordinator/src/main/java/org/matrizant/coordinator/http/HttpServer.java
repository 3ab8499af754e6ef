package org.matrizant.coordinator.http;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletionException;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.http.javadsl.Http;
import org.apache.pekko.http.javadsl.server.Route;

/** Listens for HTTP. */
public final class HttpServer {
    private HttpServer() {}

    /**
     * Serves a route until the actor system ends.
     *
     * @param port 0 for any that is free
     * @return the address in use
     */
    public static InetSocketAddress start(ActorSystem<?> system, String host, int port, Route route)
            throws IOException {
        try {
            return Http.get(system)
                    .newServerAt(host, port)
                    .bind(route)
                    .toCompletableFuture()
                    .join()
                    .localAddress();
        } catch (CompletionException e) {
            throw cannotListen(host, port, e);
        }
    }

    /** The cause at the root of Pekko's wrappers. */
    public static IOException cannotListen(String host, int port, RuntimeException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new IOException("cannot listen on " + host + ":" + port + ": " + cause.getMessage(), failure);
    }
}

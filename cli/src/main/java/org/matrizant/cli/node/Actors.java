package org.matrizant.cli.node;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Adapter;

/** Starts actor systems. System properties override the settings, as in -Dpekko.cluster.gossip-interval=2s. */
final class Actors {
    static final String SYSTEM = "matrizant";

    private static final Pattern NETWORK_SETTINGS =
            Pattern.compile("/(pekko-(?!actor)|ssl-config)[^/]*\\.jar!/reference\\.conf$");

    private Actors() {}

    /** A system that opens no socket by itself. */
    static ActorSystem<Void> local() {
        return start(ConfigFactory.empty());
    }

    /** The same without the cluster, streams and HTTP, whose settings and serializers are half of a system's start. */
    static ActorSystem<Void> bare() {
        ClassLoader few = new ClassLoader(Actors.class.getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                List<URL> found = Collections.list(super.getResources(name));
                found.removeIf(url -> NETWORK_SETTINGS.matcher(url.getPath()).find());
                return Collections.enumeration(found);
            }
        };
        return start(ConfigFactory.empty(), few);
    }

    static ActorSystem<Void> start(Config own) {
        return start(own, Actors.class.getClassLoader());
    }

    private static ActorSystem<Void> start(Config own, ClassLoader loader) {
        Config config = ConfigFactory.defaultApplication(loader)
                .withFallback(own)
                .withFallback(ConfigFactory.parseResources(loader, "node.conf"));
        return Adapter.toTyped(
                org.apache.pekko.actor.ActorSystem.create(SYSTEM, ConfigFactory.load(loader, config), loader));
    }
}

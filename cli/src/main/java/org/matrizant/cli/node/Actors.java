package org.matrizant.cli.node;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Adapter;

/** Starts actor systems. System properties override the settings, as in -Dpekko.cluster.gossip-interval=2s. */
final class Actors {
    static final String SYSTEM = "matrizant";

    private Actors() {}

    /** A system that opens no socket by itself. */
    static ActorSystem<Void> local() {
        return start(ConfigFactory.empty());
    }

    static ActorSystem<Void> start(Config own) {
        Config config = ConfigFactory.defaultApplication()
                .withFallback(own)
                .withFallback(ConfigFactory.parseResources("node.conf"));
        return Adapter.toTyped(org.apache.pekko.actor.ActorSystem.create(SYSTEM, ConfigFactory.load(config)));
    }
}

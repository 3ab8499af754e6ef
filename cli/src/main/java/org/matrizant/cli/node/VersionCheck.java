package org.matrizant.cli.node;

import com.typesafe.config.Config;
import java.util.List;
import org.apache.pekko.cluster.ConfigValidation;
import org.apache.pekko.cluster.JoinConfigCompatChecker;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Turns away a node that would not understand the messages, or would compute other bits. */
public final class VersionCheck extends JoinConfigCompatChecker {
    @Override
    public Seq<String> requiredKeys() {
        return CollectionConverters.asScala(List.of("matrizant.protocol-version", "matrizant.numerics-version"))
                .toList();
    }

    @Override
    public ConfigValidation check(Config theirs, Config ours) {
        return fullMatch(requiredKeys(), theirs, ours);
    }

    static String refusal(Config ours) {
        return "the cluster has turned this node away, because it runs another protocol or numerics version; this node has protocol "
                + ours.getString("matrizant.protocol-version") + " and numerics "
                + ours.getString("matrizant.numerics-version")
                + ". Run one release on all nodes.";
    }
}

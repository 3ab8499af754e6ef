package org.matrizant.cli.node;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a node reaches the others.
 *
 * @param self the address by which they know it
 * @param bindHost the one that it listens on
 * @param tls a folder with tls.crt, tls.key and ca.crt
 * @param peers the names, with * for any text, that let a certificate join which has none of this node's
 */
public record Remoting(
        Endpoint self,
        String bindHost,
        List<Endpoint> seeds,
        @Nullable Path tls,
        List<String> peers) {
    /** A mistake in the files is told now, and not from within Pekko's start. */
    public Remoting {
        if (tls != null) {
            Credentials.read(tls);
        }
    }

    Config config(String role) {
        Map<String, Object> values = new HashMap<>(Map.of(
                "pekko.cluster.roles", List.of(role),
                "pekko.remote.artery.canonical.hostname", self.host(),
                "pekko.remote.artery.canonical.port", self.port(),
                "pekko.remote.artery.bind.hostname", bindHost,
                "pekko.remote.artery.transport", tls == null ? "tcp" : "tls-tcp"));
        if (tls != null) {
            values.put(TlsEngines.FOLDER, tls.toAbsolutePath().toString());
            values.put(TlsEngines.PEERS, peers);
        }
        return ConfigFactory.parseMap(values).withFallback(ConfigFactory.parseResources("cluster.conf"));
    }
}

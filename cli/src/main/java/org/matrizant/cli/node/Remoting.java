package org.matrizant.cli.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pekko.pki.pem.DERPrivateKeyLoader;
import org.apache.pekko.pki.pem.PEMDecoder;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.TextFile;

/**
 * How a node reaches the others.
 *
 * @param self the address by which they know it
 * @param bindHost the one that it listens on
 * @param tls a folder with tls.crt, tls.key and ca.crt
 */
public record Remoting(
        Endpoint self,
        String bindHost,
        List<Endpoint> seeds,
        @Nullable Path tls) {
    private static final int MAX_PEM_BYTES = 1 << 20;

    /** Pekko reads these files only at the first connection, and tells of a mistake only in its log. */
    public Remoting {
        if (tls != null) {
            checkCertificate(tls.resolve("tls.crt"));
            checkCertificate(tls.resolve("ca.crt"));
            String key = TextFile.read(tls.resolve("tls.key"), MAX_PEM_BYTES);
            try {
                DERPrivateKeyLoader.load(PEMDecoder.decode(key));
            } catch (RuntimeException e) {
                throw new BadInput(tls.resolve("tls.key") + ": expected an RSA key in PEM, with no password");
            }
        }
    }

    private static void checkCertificate(Path file) {
        byte[] pem = TextFile.read(file, MAX_PEM_BYTES).getBytes(UTF_8);
        try {
            ((X509Certificate)
                            CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(pem)))
                    .checkValidity();
        } catch (CertificateException e) {
            throw new BadInput(file + ": expected a valid certificate in PEM: " + e.getMessage());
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
            Map.of("key-file", "tls.key", "cert-file", "tls.crt", "ca-cert-file", "ca.crt")
                    .forEach((key, file) -> values.put(
                            "pekko.remote.artery.ssl.rotating-keys-engine." + key,
                            tls.resolve(file).toAbsolutePath().toString()));
        }
        return ConfigFactory.parseMap(values).withFallback(ConfigFactory.parseResources("cluster.conf"));
    }
}

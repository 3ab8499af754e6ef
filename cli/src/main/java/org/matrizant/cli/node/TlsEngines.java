package org.matrizant.cli.node;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.remote.artery.tcp.SSLEngineProvider;
import org.matrizant.catalog.input.BadInput;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.Option;

/** Mutual TLS between nodes. Pekko's own provider reads one certificate of each file, and refuses a peer in silence. */
public final class TlsEngines implements SSLEngineProvider {
    static final String FOLDER = "matrizant.tls.folder";
    static final String PEERS = "matrizant.tls.peers";

    /** After so long the files are read again, so that a renewed certificate needs no restart. */
    private static final long RENEW_NANOS = TimeUnit.MINUTES.toNanos(5);

    private static final Logger LOG = LoggerFactory.getLogger(TlsEngines.class);

    private final Path folder;
    private final List<String> peers;
    private SSLContext context;
    private long readAt = System.nanoTime();

    public TlsEngines(ActorSystem system) throws GeneralSecurityException {
        Config config = system.settings().config();
        folder = Path.of(config.getString(FOLDER));
        peers = config.getStringList(PEERS);
        context = read(folder, peers);
    }

    private static SSLContext read(Path folder, List<String> peers) throws GeneralSecurityException {
        Credentials credentials = Credentials.read(folder);
        PeerTrust trust = credentials.trust(peers);
        trust.objection(credentials.chain().toArray(X509Certificate[]::new))
                .ifPresent(objection -> LOG.warn("Nodes with this ca.crt will refuse this node: {}", objection));
        return credentials.context(trust);
    }

    private synchronized SSLContext context() {
        if (System.nanoTime() - readAt > RENEW_NANOS) {
            readAt = System.nanoTime();
            try {
                context = read(folder, peers);
            } catch (BadInput | GeneralSecurityException e) {
                LOG.warn("Going on with the certificate that was read before: {}", e.getMessage());
            }
        }
        return context;
    }

    private SSLEngine engine(String host, int port, boolean client) {
        SSLEngine engine = context().createSSLEngine(host, port);
        engine.setUseClientMode(client);
        engine.setNeedClientAuth(!client);
        engine.setEnabledProtocols(new String[] {"TLSv1.3"});
        return engine;
    }

    @Override
    public SSLEngine createServerSSLEngine(String host, int port) {
        return engine(host, port, false);
    }

    @Override
    public SSLEngine createClientSSLEngine(String host, int port) {
        return engine(host, port, true);
    }

    /** {@link PeerTrust} has decided during the handshake. */
    @Override
    public Option<Throwable> verifyClientSession(String host, SSLSession session) {
        return Option.empty();
    }

    @Override
    public Option<Throwable> verifyServerSession(String host, SSLSession session) {
        return Option.empty();
    }
}

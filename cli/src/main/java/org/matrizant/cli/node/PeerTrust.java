package org.matrizant.cli.node;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.PKIXReason;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.net.ssl.X509TrustManager;
import org.matrizant.catalog.input.Names;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides whether a peer's certificate lets it join, and logs why not. An authority may sign for much else than this
 * cluster, so its signature is not enough: the peer must also have a name of this node's, or one that is listed.
 */
final class PeerTrust implements X509TrustManager {
    private static final int DNS_NAME = 2;
    private static final String ANY_USE = "2.5.29.37.0";
    private static final List<String> SERVER_AND_CLIENT = List.of("1.3.6.1.5.5.7.3.1", "1.3.6.1.5.5.7.3.2");
    private static final int MOST_COMPLAINTS = 100;
    private static final Logger LOG = LoggerFactory.getLogger(PeerTrust.class);

    private final X509TrustManager authorities;
    private final Set<String> own;
    private final List<String> peers;
    private final List<Pattern> listed;

    /** A refused node tries again each second. */
    private final Set<String> told = ConcurrentHashMap.newKeySet();

    PeerTrust(X509TrustManager authorities, X509Certificate own, List<String> peers) throws CertificateException {
        this.authorities = authorities;
        this.own = names(own);
        this.peers = peers;
        listed = peers.stream()
                .map(peer -> Stream.of(peer.toLowerCase(Locale.ROOT).split("\\*", -1))
                        .map(Pattern::quote)
                        .collect(joining(".*")))
                .map(Pattern::compile)
                .toList();
    }

    /** Why a node with this chain cannot join. Each node both makes and takes connections. */
    Optional<String> objection(X509Certificate[] chain) throws CertificateException {
        Set<String> names = names(chain[0]);
        String whose = "the certificate for " + quoted(names);
        List<String> uses = chain[0].getExtendedKeyUsage();
        if (uses != null && !uses.contains(ANY_USE) && !uses.containsAll(SERVER_AND_CLIENT)) {
            return Optional.of(whose + " must be for both serverAuth and clientAuth");
        }
        try {
            authorities.checkClientTrusted(chain, chain[0].getPublicKey().getAlgorithm());
            authorities.checkServerTrusted(chain, "UNKNOWN"); // what TLS 1.3 passes
        } catch (CertificateException e) {
            boolean unknown = e.getCause() instanceof CertPathBuilderException
                    || (e.getCause() instanceof CertPathValidatorException path
                            && (path.getReason() == PKIXReason.NO_TRUST_ANCHOR
                                    || path.getReason() == CertPathValidatorException.BasicReason.INVALID_SIGNATURE));
            return Optional.of(
                    unknown
                            ? whose + ", issued by "
                                    + Names.quote(
                                            chain[0].getIssuerX500Principal().getName())
                                    + ", leads to no authority in ca.crt. All nodes need the same ca.crt, and an"
                                    + " intermediate authority's certificate goes into tls.crt, after the node's"
                            : whose + ", valid to " + chain[0].getNotAfter().toInstant() + ", does not pass: "
                                    + e.getMessage());
        }
        if (Collections.disjoint(names, own)
                && listed.stream().noneMatch(peer -> names.stream().anyMatch(peer.asMatchPredicate()))) {
            return Optional.of(whose + " shares no name with this node's, for " + quoted(own)
                    + (peers.isEmpty()
                            ? ". Give all certificates one name in common, or give every node their names in --tls-peer"
                            : ", and none that --tls-peer lists: " + String.join(", ", peers)));
        }
        return Optional.empty();
    }

    /** Its common names and its DNS names. */
    private static Set<String> names(X509Certificate certificate) throws CertificateException {
        Set<String> names = new TreeSet<>();
        try {
            new LdapName(certificate.getSubjectX500Principal().getName())
                    .getRdns().stream()
                            .filter(part -> part.getType().equalsIgnoreCase("CN"))
                            .forEach(
                                    part -> names.add(part.getValue().toString().toLowerCase(Locale.ROOT)));
        } catch (InvalidNameException e) {
            throw new CertificateException(e);
        }
        requireNonNullElse(certificate.getSubjectAlternativeNames(), List.<List<?>>of()).stream()
                .filter(name -> name.get(0).equals(DNS_NAME))
                .forEach(name -> names.add(name.get(1).toString().toLowerCase(Locale.ROOT)));
        return names;
    }

    private static String quoted(Set<String> names) {
        return names.isEmpty()
                ? "no name"
                : names.stream().limit(5).map(Names::quote).collect(joining(", "));
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String keyExchange) throws CertificateException {
        String objection = objection(chain).orElse(null);
        if (objection != null) {
            if (told.size() < MOST_COMPLAINTS && told.add(objection)) {
                LOG.warn("A node is refused: {}", objection);
            }
            throw new CertificateException(objection);
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String keyExchange) throws CertificateException {
        checkClientTrusted(chain, keyExchange);
    }

    /** None are named, so that a client shows its certificate even when it will be refused, and the log can say why. */
    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return new X509Certificate[0];
    }
}

package org.matrizant.cli.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.apache.pekko.pki.pem.DERPrivateKeyLoader;
import org.apache.pekko.pki.pem.PEMDecoder;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.TextFile;

/**
 * The files of a node's --tls-dir.
 *
 * @param chain of tls.crt: the node's certificate, and then those of any intermediate authorities
 * @param authorities those of ca.crt that are valid
 */
record Credentials(List<X509Certificate> chain, PrivateKey key, List<X509Certificate> authorities) {
    private static final int MAX_PEM_BYTES = 1 << 20;

    /** Refuses what can never make a connection. */
    static Credentials read(Path folder) {
        List<X509Certificate> chain = certificates(folder.resolve("tls.crt"));
        if (!isValid(chain.get(0))) {
            throw new BadInput(folder.resolve("tls.crt") + ": the certificate is valid only from "
                    + chain.get(0).getNotBefore().toInstant() + " to "
                    + chain.get(0).getNotAfter().toInstant());
        }
        // The JDK does not look at the dates of an authority that it is told to trust.
        List<X509Certificate> authorities = certificates(folder.resolve("ca.crt")).stream()
                .filter(Credentials::isValid)
                .toList();
        if (authorities.isEmpty()) {
            throw new BadInput(folder.resolve("ca.crt") + ": no certificate in it is valid now");
        }
        return new Credentials(chain, key(folder.resolve("tls.key"), chain.get(0)), authorities);
    }

    private static boolean isValid(X509Certificate certificate) {
        try {
            certificate.checkValidity();
            return true;
        } catch (CertificateException e) {
            return false;
        }
    }

    private static List<X509Certificate> certificates(Path file) {
        byte[] pem = TextFile.read(file, MAX_PEM_BYTES).getBytes(UTF_8);
        try {
            List<X509Certificate> all =
                    CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(pem)).stream()
                            .map(X509Certificate.class::cast)
                            .toList();
            if (all.isEmpty()) {
                throw new CertificateException("there is none");
            }
            return all;
        } catch (CertificateException e) {
            throw new BadInput(file + ": expected certificates in PEM: " + e.getMessage());
        }
    }

    private static PrivateKey key(Path file, X509Certificate certificate) {
        String pem = TextFile.read(file, MAX_PEM_BYTES);
        String algorithm = certificate.getPublicKey().getAlgorithm();
        try {
            PEMDecoder.DERData der = PEMDecoder.decode(pem);
            PrivateKey key = der.label().equals("PRIVATE KEY")
                    ? KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(der.bytes()))
                    : DERPrivateKeyLoader.load(der);
            Signature signature = Signature.getInstance(
                    switch (algorithm) {
                        case "RSA" -> "SHA256withRSA";
                        case "EC" -> "SHA256withECDSA";
                        default -> algorithm;
                    });
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(certificate.getPublicKey());
            if (signature.verify(signed)) {
                return key;
            }
        } catch (GeneralSecurityException | RuntimeException e) {
            throw new BadInput(file + ": expected the " + algorithm + " key of the first certificate in tls.crt,"
                    + " in PEM and with no password, as 'openssl pkcs8 -topk8 -nocrypt' writes it");
        }
        throw new BadInput(
                file + ": this is not the key of the first certificate in tls.crt, which must be the node's own");
    }

    /** Who may join, beside the nodes that share a name with this one. */
    PeerTrust trust(List<String> peers) throws GeneralSecurityException {
        KeyStore store = emptyStore();
        for (int i = 0; i < authorities.size(); i++) {
            store.setCertificateEntry("authority-" + i, authorities.get(i));
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
        factory.init(store);
        return new PeerTrust((X509TrustManager) factory.getTrustManagers()[0], chain.get(0), peers);
    }

    SSLContext context(PeerTrust trust) throws GeneralSecurityException {
        char[] password = new char[0];
        KeyStore store = emptyStore();
        store.setKeyEntry("node", key, password, chain.toArray(X509Certificate[]::new));
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(store, password);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), new TrustManager[] {trust}, null);
        return context;
    }

    /** PKCS12 would insist on the order of a chain. */
    private static KeyStore emptyStore() throws GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("JKS");
        try {
            store.load(null, null);
        } catch (IOException e) {
            throw new GeneralSecurityException(e);
        }
        return store;
    }
}

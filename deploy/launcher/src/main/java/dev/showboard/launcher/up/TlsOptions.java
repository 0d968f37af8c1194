package dev.showboard.launcher.up;

import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.parts.Entrance;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.X509KeyManager;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The front door's certificate. */
final class TlsOptions {
    @Option(names = "--tls-cert", paramLabel = "FILE", description = "Serve HTTPS with this PEM certificate chain.")
    @Nullable
    Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "The certificate's private key, as PEM.")
    @Nullable
    Path key;

    /** Checks the files now, so that a mistake is one line and not a front door that keeps failing. */
    Entrance entranceAt(String bind, int port) {
        if (certificate == null && key == null) {
            return new Entrance(bind, port, null, null);
        }
        if (certificate == null || key == null) {
            throw new LaunchException("--tls-cert and --tls-key must be given together.");
        }
        try {
            requirePair(new PemKeyCertOptions()
                    .setCertValue(Buffer.buffer(Files.readAllBytes(certificate)))
                    .setKeyValue(Buffer.buffer(Files.readAllBytes(key)))
                    .getKeyManagerFactory(null));
        } catch (Exception e) {
            throw new LaunchException(
                    "Cannot use " + certificate + " and " + key + " for TLS (" + e.getMessage()
                            + "). Give readable PEM files, the key without a passphrase.",
                    e);
        }
        String chain = certificate.toAbsolutePath().toString();
        return new Entrance(bind, port, chain, key.toAbsolutePath().toString());
    }

    private static void requirePair(KeyManagerFactory factory) throws GeneralSecurityException {
        var keys = (X509KeyManager) factory.getKeyManagers()[0];
        String alias = keys.chooseClientAlias(new String[] {"RSA", "EC"}, null, null);
        PrivateKey privateKey = keys.getPrivateKey(alias);
        Signature proof =
                Signature.getInstance(privateKey.getAlgorithm().equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA");
        proof.initSign(privateKey);
        byte[] signature = proof.sign();
        proof.initVerify(keys.getCertificateChain(alias)[0].getPublicKey());
        if (!proof.verify(signature)) {
            throw new GeneralSecurityException("the key is not this certificate's");
        }
    }
}

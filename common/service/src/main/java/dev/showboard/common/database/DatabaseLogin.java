package dev.showboard.common.database;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import io.vertx.pgclient.SslMode;
import io.vertx.sqlclient.SqlConnectOptions;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How the reactive client reaches the database. JDBC is given the same in the settings. */
@Singleton
public class DatabaseLogin {
    private final Vertx vertx;
    private final String url;
    private final String user;
    private final String password;
    private final Optional<SslMode> sslMode;
    private final Optional<String> rootCertificate;

    DatabaseLogin(
            Vertx vertx,
            @ConfigProperty(name = "quarkus.datasource.reactive.url") String url,
            @ConfigProperty(name = "quarkus.datasource.username") String user,
            @ConfigProperty(name = "quarkus.datasource.password") String password,
            @ConfigProperty(name = "showboard.db.ssl-mode") Optional<String> sslMode,
            @ConfigProperty(name = "showboard.db.ssl-root-cert") Optional<String> rootCertificate) {
        this.vertx = vertx;
        this.url = url;
        this.user = user;
        this.password = password;
        this.sslMode = sslMode.map(SslMode::of);
        this.rootCertificate = rootCertificate;
        if (this.sslMode.filter(DatabaseLogin::verifies).isPresent() && rootCertificate.isEmpty()) {
            throw new IllegalArgumentException(
                    "SHOWBOARD_DB_SSL_MODE=" + sslMode.orElseThrow() + " needs SHOWBOARD_DB_SSL_ROOT_CERT.");
        }
    }

    public PgConnectOptions options() {
        return secure(PgConnectOptions.fromUri(url).setUser(user).setPassword(password));
    }

    /** Opens a connection outside the pool, on the caller's event loop if it has one. */
    public Future<PgConnection> connect(PgConnectOptions options) {
        return afterLookUp(options)
                .compose(found -> PgConnection.connect(vertx, found))
                .recover(failure -> Future.failedFuture(explained(failure)));
    }

    // Vert.x drops the cause of a failed handshake, and what is left would pass for an outage.
    private static Throwable explained(Throwable failure) {
        return "SSL handshake failed".equals(failure.getMessage())
                ? new SSLException(
                        "The TLS handshake failed. Check that the server's certificate names this host, and is signed by SHOWBOARD_DB_SSL_ROOT_CERT.",
                        failure)
                : failure;
    }

    /**
     * Vert.x would look the host up on an event loop, and hold up its requests for as long as a name server is silent.
     * After this it finds the answer in Java's cache.
     */
    <T extends SqlConnectOptions> Future<T> afterLookUp(T options) {
        return vertx.executeBlocking(() -> InetAddress.getAllByName(options.getHost()), false)
                .map(options);
    }

    /** The modes mean what they do to PostgreSQL's own clients: only the two that say so check the certificate. */
    PgConnectOptions secure(PgConnectOptions options) {
        sslMode.ifPresent(mode -> {
            options.setSslMode(mode).setHostnameVerificationAlgorithm(mode == SslMode.VERIFY_FULL ? "HTTPS" : "");
            if (verifies(mode)) {
                options.setPemTrustOptions(new PemTrustOptions().addCertPath(rootCertificate.orElseThrow()));
            } else {
                options.setTrustAll(true);
            }
        });
        return options;
    }

    private static boolean verifies(SslMode mode) {
        return mode == SslMode.VERIFY_CA || mode == SslMode.VERIFY_FULL;
    }
}

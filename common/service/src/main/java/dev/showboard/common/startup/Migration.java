package dev.showboard.common.startup;

import dev.showboard.common.async.Wait;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.DatabaseFaults;
import dev.showboard.common.database.DatabaseLogin;
import dev.showboard.common.vitals.Examination;
import dev.showboard.common.vitals.Probe;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jspecify.annotations.Nullable;

/** Waits until the database lets the service in, and then brings its tables up to date. */
@Singleton
public class Migration implements Probe {
    private static final int CONNECT_MILLIS = 2_000;
    private static final int SILENCE_SECONDS = 4;

    private final CompletableFuture<Void> firstOutage = new CompletableFuture<>();
    private final Flyway flyway;
    private final Database database;
    private final DatabaseLogin login;
    private final PgConnectOptions options;
    private final String service;
    private final Wait wait;
    private volatile @Nullable String refusal;
    private volatile boolean stopped;

    /** The database answers, and no amount of waiting will make it fit this release. */
    public static final class Impossible extends RuntimeException {
        private Impossible(String reason) {
            super(reason, null, false, false);
        }
    }

    Migration(
            Flyway flyway,
            Database database,
            DatabaseLogin login,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.flyway = flyway;
        this.database = database;
        this.login = login;
        this.service = service;
        this.options = login.options();
        options.setConnectTimeout(CONNECT_MILLIS).setReadIdleTimeout(SILENCE_SECONDS);
        this.wait = new Wait("PostgreSQL at " + options.getHost() + ":" + options.getPort());
    }

    /**
     * Blocks. False if the service stops first. A refused login is waited out too, since a new server may not have made
     * its roles yet.
     */
    public boolean run() {
        while (!stopped) {
            try {
                knock();
                database.markAnswering(true);
                refusal = null;
                wait.end();
                migrate();
                return true;
            } catch (CompletionException e) {
                database.markAnswering(false);
                notAnswered(Objects.requireNonNullElse(e.getCause(), e));
            } catch (FlywayException e) {
                notAnswered(e);
            }
        }
        return false;
    }

    /** Completes if the database is found out of reach. */
    CompletableFuture<Void> firstOutage() {
        return firstOutage.copy();
    }

    boolean isWaiting() {
        return wait.hasLasted(Duration.ZERO);
    }

    /** A database that refuses the service is not out of reach: the mistake is in the settings. */
    boolean isOutOfReachFor(Duration time) {
        return refusal == null && wait.hasLasted(time);
    }

    @Override
    public void examine(Examination examination) {
        String reason = refusal;
        if (reason != null) {
            examination.fault(
                    service + " cannot use its database: " + reason,
                    "Check the service's database settings, and read its log.");
        } else if (database.awaitsMigration()) {
            examination.fault(
                    service + " has not finished upgrading its database, so nothing can be changed yet.",
                    "In containers, a backup is made first. If this stays, read the logs of the service and the backup.");
        }
    }

    void stop(@Observes ShutdownEvent event) {
        stopped = true;
    }

    // Flyway's pool would take seconds over each failure, and hide its cause.
    private void knock() {
        login.connect(options)
                .compose(PgConnection::close)
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    private void migrate() {
        try {
            flyway.migrate();
        } catch (FlywayValidateException e) {
            throw impossible(
                    isFromNewerRelease()
                            ? "It belongs to a newer Showboard and was left as it is. Upgrade Showboard, or restore the backup from before its upgrade."
                            : String.valueOf(e.getMessage()));
        } catch (FlywayException e) {
            throw DatabaseFaults.isRefusal(e) ? impossible(String.valueOf(e.getMessage())) : e;
        }
    }

    private boolean isFromNewerRelease() {
        return Arrays.stream(flyway.info().all()).anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS);
    }

    private Impossible impossible(String reason) {
        refusal = reason;
        return new Impossible("The database " + options.getDatabase() + " cannot be migrated. " + reason);
    }

    private void notAnswered(Throwable failure) {
        String reason = failure instanceof UnknownHostException
                ? "the name does not resolve"
                : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        refusal = DatabaseFaults.isOutage(failure) ? null : reason;
        if (refusal == null) {
            firstOutage.complete(null);
        }
        wait.failed(reason);
    }
}

package dev.showboard.common.http;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.async.Turnstile;
import dev.showboard.common.database.Database;
import dev.showboard.common.errors.ErrorCode;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * While the database is busy, a show that has its share of requests at work waits with its further ones. Otherwise they
 * would take every connection to wait for their show's lock, and no other show could read or write.
 */
@Singleton
class DatabaseTurns {
    private static final int AT_WORK_PER_SHOW = 2;
    private static final long LOOK_AGAIN_MILLIS = 5;
    private static final long PATIENCE_SECONDS = 20;
    // The work of a request goes on for a while after its caller has hung up.
    private static final long AFTER_HANGING_UP_MILLIS = 2_000;

    private final Turnstile turns = new Turnstile(Integer.MAX_VALUE, AT_WORK_PER_SHOW);
    private final AtomicBoolean lookIsDue = new AtomicBoolean();
    private final Database database;
    private final Vertx vertx;
    private final Pattern paths;

    DatabaseTurns(Database database, Vertx vertx, @ConfigProperty(name = "showboard.database-paths") String paths) {
        this.database = database;
        this.vertx = vertx;
        this.paths = Pattern.compile(paths);
    }

    void register(@Observes Router router) {
        router.route("/api/*").order(Gate.ORDER + 3).handler(request -> {
            if (paths.matcher(request.normalizedPath()).matches() && !Admission.isSocket(request)) {
                queue(request);
            } else {
                request.next();
            }
        });
    }

    private void queue(RoutingContext request) {
        Context context = requireNonNull(Vertx.currentContext());
        CompletableFuture<Turnstile.Turn> admitted = new CompletableFuture<>();
        Turnstile.Turn turn = turns.enter(Requests.holder(request), admitted::complete);
        // A long download holds no turn.
        request.addHeadersEndHandler(answered -> turn.end());
        if (!admitted.isDone() && !database.isBusy()) {
            turns.admitExtra();
        }
        long patience =
                admitted.isDone() ? -1 : vertx.setTimer(PATIENCE_SECONDS * 1_000, timer -> giveUp(request, turn));
        request.addEndHandler(ended -> {
            if (ended.succeeded()) {
                turn.end();
            } else if (!turn.withdraw()) {
                vertx.setTimer(AFTER_HANGING_UP_MILLIS, timer -> turn.end());
            }
            vertx.cancelTimer(patience);
        });
        if (patience < 0) {
            request.next();
        } else {
            var unused = admitted.thenRun(() -> context.runOnContext(ignored -> request.next()));
            lookAgainSoon();
        }
    }

    private static void giveUp(RoutingContext request, Turnstile.Turn turn) {
        if (turn.withdraw()) {
            ProblemResponses.send(
                    request,
                    ErrorCode.UNAVAILABLE.because("The database is busy, and this request has waited the limit of "
                            + PATIENCE_SECONDS + " seconds for its turn. Send fewer at once, or try again shortly."));
        }
    }

    // Those at work may be waiting for Kafka rather than using the database.
    private void lookAgainSoon() {
        if (turns.hasWaiters() && lookIsDue.compareAndSet(false, true)) {
            vertx.setTimer(LOOK_AGAIN_MILLIS, timer -> {
                lookIsDue.set(false);
                if (!database.isBusy()) {
                    turns.admitExtra();
                }
                lookAgainSoon();
            });
        }
    }
}

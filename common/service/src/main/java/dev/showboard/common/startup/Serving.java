package dev.showboard.common.startup;

import dev.showboard.common.intake.ConsumerReadiness;
import dev.showboard.common.kafka.FirstContact;
import io.smallrye.common.annotation.Identifier;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Tells a load balancer whether to send requests here. A replica that is about to be ready says no, so that a rolling
 * update fails no edit. One that is held up by an outage says yes, since no other would do better, and it can still
 * serve the client and name the part that is down. A yes is final.
 */
@Singleton
class Serving {
    // Longer than a new pod's network takes to settle.
    private static final Duration OUTAGE = Duration.ofSeconds(5);
    // For a Kafka that accepts connections and does no more. Joining a group takes up to one session's timeout.
    private static final Duration LONGEST_JOIN = Duration.ofSeconds(20);

    private final long startedAt = System.nanoTime();
    private final Joining database;
    private final Migration migration;
    private final FirstContact kafka;
    private final ConsumerReadiness consumer;
    private volatile boolean serving;

    Serving(
            Joining database,
            Migration migration,
            FirstContact kafka,
            @Identifier("consumer-readiness") ConsumerReadiness consumer) {
        this.database = database;
        this.migration = migration;
        this.kafka = kafka;
        this.consumer = consumer;
    }

    void register(@Observes Router router) {
        router.get("/q/health/serving").order(-1).handler(this::answer);
    }

    private void answer(RoutingContext request) {
        if (migration.isOutOfReachFor(OUTAGE) || (database.isDone() && isDoneWithKafka())) {
            serving = true;
        }
        boolean yes = serving;
        request.response()
                .setStatusCode(yes ? 200 : 503)
                .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                .end(yes ? "{\"status\":\"UP\"}" : "{\"status\":\"DOWN\"}");
    }

    private boolean isDoneWithKafka() {
        return consumer.hasJoined()
                || kafka.hasFailedFor(OUTAGE)
                || System.nanoTime() - startedAt > LONGEST_JOIN.toNanos();
    }
}

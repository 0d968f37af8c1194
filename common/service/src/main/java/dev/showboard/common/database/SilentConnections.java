package dev.showboard.common.database;

import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.pgclient.PgBuilder;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlConnectOptions;
import jakarta.inject.Singleton;
import java.util.List;

/** Ends pooled connections to a server that has vanished without closing them, which TCP would keep for half an hour. */
@Singleton
class SilentConnections implements PgPoolCreator {
    // Longer than any transaction is waited for, or waits for Kafka.
    private static final int SILENCE_SECONDS = 150;

    @Override
    public Pool create(Input input) {
        input.pgConnectOptionsList().forEach(options -> options.setReadIdleTimeout(SILENCE_SECONDS));
        return PgBuilder.pool()
                .with(input.poolOptions())
                .connectingTo(List.<SqlConnectOptions>copyOf(input.pgConnectOptionsList()))
                .using(input.vertx())
                .build();
    }
}

package dev.showboard.common.database;

import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.pgclient.PgBuilder;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlConnectOptions;
import jakarta.inject.Singleton;

/** Ends pooled connections to a server that has vanished without closing them, which TCP would keep for half an hour. */
@Singleton
class SilentConnections implements PgPoolCreator {
    // Longer than any transaction is waited for, or waits for Kafka.
    private static final int SILENCE_SECONDS = 150;

    private final DatabaseLogin login;

    SilentConnections(DatabaseLogin login) {
        this.login = login;
    }

    @Override
    public Pool create(Input input) {
        SqlConnectOptions options = login.secure(input.pgConnectOptionsList().get(0));
        options.setReadIdleTimeout(SILENCE_SECONDS);
        return PgBuilder.pool()
                .with(input.poolOptions())
                .connectingTo(() -> login.afterLookUp(options))
                .using(input.vertx())
                .build();
    }
}

package dev.showboard.common.database;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import io.vertx.sqlclient.Tuple;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Hears what any replica announces with {@code pg_notify}, on one connection that is opened again whenever it is lost.
 * Listeners run on the database's event loop.
 */
@Singleton
public class Announcements {
    private static final long RECONNECT_MILLIS = 500;
    private static final long PING_MILLIS = 10_000;
    private static final int SILENCE_SECONDS = 15;
    private static final String NAME = "showboard replica: ";

    private final Map<String, Consumer<String>> listeners = new HashMap<>();
    private final List<Runnable> onReturn = new ArrayList<>();
    private final Vertx vertx;
    private final Context context;
    private final DatabaseLogin login;
    private final PgConnectOptions options;
    private volatile @Nullable PgConnection connection;
    private volatile boolean stopped;

    Announcements(Vertx vertx, Database database, DatabaseLogin login) {
        this.vertx = vertx;
        this.context = database.context();
        this.login = login;
        this.options = login.options();
        // A server that vanishes closes nothing, and the system's keep-alive takes two hours to notice.
        options.setReadIdleTimeout(SILENCE_SECONDS);
        options.addProperty("application_name", NAME + "starting");
        // Nor may a replica that vanishes be counted for that long.
        options.addProperty("tcp_keepalives_idle", "10")
                .addProperty("tcp_keepalives_interval", "5")
                .addProperty("tcp_keepalives_count", "3")
                .addProperty("tcp_user_timeout", "25000");
    }

    /** Call it at the start. What was announced while nobody listened is lost, so {@code catchUp} runs on every return. */
    public void listen(String channel, Consumer<String> listener, Runnable catchUp) {
        listeners.put(channel, listener);
        onReturn(catchUp);
    }

    /** Call it at the start. The task runs whenever the database has been reached anew. */
    public void onReturn(Runnable task) {
        onReturn.add(task);
    }

    /** Shows a few words to the other replicas, as this connection's name, and so only for as long as it lasts. */
    public void showStatus(String status) {
        Optional.ofNullable(connection)
                .ifPresent(open -> open.preparedQuery("select set_config('application_name', $1, false)")
                        .execute(Tuple.of(NAME + status)));
    }

    /** One for each replica that is listening. */
    public static Uni<List<String>> statuses(Transaction tx) {
        String sql = """
                select substr(application_name, length(?1) + 1) from pg_stat_activity
                where datname = current_database() and starts_with(application_name, ?1)""";
        return tx.sql().list(String.class, sql, NAME);
    }

    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
        context.runOnContext(ignored -> {
            connect();
            vertx.setPeriodic(
                    PING_MILLIS,
                    timer -> Optional.ofNullable(connection)
                            .ifPresent(open -> open.query("select 1").execute()));
        });
    }

    void stop(@Observes ShutdownEvent event) {
        stopped = true;
        Optional.ofNullable(connection).ifPresent(PgConnection::close);
    }

    private void connect() {
        login.connect(options).onSuccess(this::subscribe).onFailure(down -> reconnect());
    }

    private void subscribe(PgConnection opened) {
        connection = opened;
        opened.notificationHandler(heard ->
                        requireNonNull(listeners.get(heard.getChannel())).accept(heard.getPayload()))
                .closeHandler(closed -> reconnect())
                .query(listeners.keySet().stream().map(name -> "listen " + name).collect(Collectors.joining(";")))
                .execute()
                .onSuccess(listening -> onReturn.forEach(Runnable::run))
                .onFailure(refused -> opened.close());
    }

    private void reconnect() {
        connection = null;
        if (!stopped) {
            vertx.setTimer(RECONNECT_MILLIS, timer -> connect());
        }
    }
}

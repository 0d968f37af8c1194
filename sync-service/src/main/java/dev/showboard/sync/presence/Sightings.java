package dev.showboard.sync.presence;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.callers.Caller;
import dev.showboard.common.callers.Callers;
import dev.showboard.common.database.Database;
import dev.showboard.common.json.Json;
import dev.showboard.sync.peers.InternalUrl;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lists each device that any service has seen. A token can be newer than a restored database, and must be revocable. */
@Singleton
public class Sightings {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Map<InternalUrl, String> ROUTES = Map.of(
            InternalUrl.OBJECTS, "/shows/callers",
            InternalUrl.BOARDS, "/boards/callers",
            InternalUrl.TRIGGERS, "/consoles/callers");

    // A time in the future was noted while the clock was wrong, and must not outrank a true one.
    private static final String MERGE = """
            insert into devices (id, claims, last_seen)
            select id, min(claims), max(at) filter (where at <= clock_timestamp())
            from (select cast(caller -> 'device' ->> 'id' as uuid) as id, caller ->> 'device' as claims,
                    cast(caller ->> 'lastSeen' as timestamptz) as at
                from json_array_elements(cast(cast(?1 as text) as json)) as caller) as seen
            where id not in (select id from revoked_devices) group by id order by id
            on conflict (id) do update set last_seen = excluded.last_seen
            where excluded.last_seen > coalesce(devices.last_seen, '-infinity') or devices.last_seen > clock_timestamp()""";

    private final Callers own;
    private final Database database;
    private final Tokens tokens;
    private final Config config;
    private final HttpClient client;
    private final boolean alone;

    Sightings(
            Callers own,
            Database database,
            Tokens tokens,
            Config config,
            Vertx vertx,
            @ConfigProperty(name = "showboard.alone", defaultValue = "false") boolean alone) {
        this.own = own;
        this.database = database;
        this.tokens = tokens;
        this.config = config;
        this.client = vertx.createHttpClient();
        this.alone = alone;
    }

    /** A service that does not answer is passed over. It keeps what it saw for the next time. */
    public Uni<?> gather() {
        List<Uni<List<Caller>>> reports = new ArrayList<>(List.of(own.all()));
        if (!alone) {
            ROUTES.forEach((service, route) -> reports.add(ask(service.of(route, config))));
        }
        return Uni.join()
                .all(reports)
                .andFailFast()
                .map(all -> all.stream().flatMap(List::stream).toList())
                .chain(seen -> database.transaction(tx -> tx.execute(MERGE, Json.write(seen))));
    }

    private Uni<List<Caller>> ask(String url) {
        RequestOptions request = new RequestOptions()
                .setAbsoluteURI(url)
                .putHeader("Authorization", "Bearer " + tokens.issue(Admins.internal()))
                .setTimeout(PATIENCE.toMillis());
        return Uni.createFrom()
                .completionStage(() -> client.request(request)
                        .compose(call -> call.send().compose(Sightings::callersIn))
                        .toCompletionStage())
                .ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure()
                .recoverWithItem(List.of());
    }

    private static Future<List<Caller>> callersIn(HttpClientResponse answer) {
        return answer.body()
                .map(body ->
                        answer.statusCode() == 200 ? List.of(Json.read(body.toString(), Caller[].class)) : List.of());
    }
}

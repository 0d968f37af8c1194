package dev.showboard.sync.presence;

import dev.showboard.common.callers.Caller;
import dev.showboard.common.callers.Callers;
import dev.showboard.common.database.Database;
import dev.showboard.sync.peers.Clients;
import dev.showboard.sync.peers.Peer;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lists each device that any service has seen. A token can be newer than a restored database, and must be revocable. */
@ApplicationScoped
public class Sightings {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Callers own;
    private final Database database;
    private final List<CallersApi> others;

    public interface CallersApi {
        @GET
        Uni<List<Caller>> callers();
    }

    Sightings(
            Callers own,
            Database database,
            Clients clients,
            @ConfigProperty(name = "showboard.alone", defaultValue = "false") boolean alone) {
        this.own = own;
        this.database = database;
        this.others = Stream.of(Peer.values())
                .filter(peer -> !alone)
                .map(peer -> clients.to(peer, peer.report("callers")).build(CallersApi.class))
                .toList();
    }

    /** A service that does not answer is passed over. It keeps what it saw for the next time. */
    public Uni<?> gather() {
        List<Uni<List<Caller>>> reports = new ArrayList<>(List.of(own.all()));
        others.forEach(service -> reports.add(Clients.orElse(service.callers(), PATIENCE, List.of())));
        return Uni.join()
                .all(reports)
                .andFailFast()
                .map(all -> all.stream().flatMap(List::stream).toList())
                .chain(seen -> database.transaction(tx -> PresenceSql.merge(tx, seen)));
    }
}

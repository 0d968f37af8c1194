package dev.showboard.trigger.shows.consoles;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny;

interface ConsoleQueries {
    Mutiny.StatelessSession session();

    @HQL("from StoredConsole")
    Uni<List<StoredConsole>> all();

    @HQL("update StoredConsole set port = :port where id = :id and virtual")
    Uni<Integer> moveSimulator(UUID id, int port);

    @HQL("delete from StoredConsole where showId = :showId")
    Uni<Integer> deleteShow(UUID showId);
}

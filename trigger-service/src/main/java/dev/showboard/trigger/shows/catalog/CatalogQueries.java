package dev.showboard.trigger.shows.catalog;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny;

interface CatalogQueries {
    Mutiny.StatelessSession session();

    @HQL("from StoredShow")
    Uni<List<StoredShow>> shows();

    @HQL("update StoredShow set version = :version, name = :name where id = :id and version < :version")
    Uni<Integer> renameShow(UUID id, long version, String name);

    @HQL("update StoredShow set deleted = true where id = :id")
    Uni<Integer> markDeleted(UUID id);

    @HQL("select count(*) from StoredItem where showId = :showId group by boardId")
    Uni<List<Long>> boardSizes(UUID showId);

    @HQL("select distinct boardId from StoredItem where showId = :showId")
    Uni<List<UUID>> boards(UUID showId);

    @HQL("delete from StoredItem where boardId = :boardId")
    Uni<Integer> deleteItemsOfBoard(UUID boardId);

    @HQL("delete from StoredItem where showId = :showId")
    Uni<Integer> deleteItemsOfShow(UUID showId);
}

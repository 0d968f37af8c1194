package dev.showboard.trigger.shows.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.database.Database;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class CatalogStoreTest {
    @Inject
    Database database;

    @Test
    void aShowOfSeveralPagesIsLoadedWhole() throws SQLException {
        UUID show = Bus.newShow();
        UUID first = Bus.newObject(show, ObjectType.SCENE, "1");
        Eventually.check(() ->
                assertThat(Sql.count("objects where id = '" + first + "'")).isOne());
        int copies = 2 * CatalogSql.PAGE;
        Sql.run("""
                insert into objects (id, show_id, version, data)
                select copy.id, show_id, version, replace(data, objects.id::text, copy.id::text)
                from objects, (select gen_random_uuid() as id from generate_series(1, %d)) as copy
                where objects.id = '%s'
                """.formatted(copies, first));
        Catalog loaded = new Catalog();

        new CatalogStore(database, loaded).load().await().indefinitely();

        assertThat(loaded.asEvents().stream().filter(event -> event.showId().equals(show)))
                .as("the show, its object and the copies")
                .hasSize(2 + copies);
    }

    @Test
    void aBoardIsLoadedAsItsEventsLeftIt() {
        UUID show = Bus.newShow();
        UUID board = UUID.randomUUID();
        Item kept = new Item(UUID.randomUUID(), UUID.randomUUID(), Action.RELEASE, false);
        Item removed = new Item(UUID.randomUUID(), UUID.randomUUID(), Action.GO, true);
        Bus.publish(
                Items.partOf(show, board, 1, List.of(kept, removed), 1, 1),
                new BoardChanged(show, board, 2, 2, "", 1, List.of(), List.of(removed.id()), false, 1, 1),
                new ShowChanged(show, 2, "Renamed"));
        Eventually.check(() -> assertThat(Sql.count("shows where name = 'Renamed' and id = '" + show + "'"))
                .isOne());
        Eventually.check(
                () -> assertThat(Sql.count("items where board_id = '" + board + "' and id = '" + kept.id() + "'"))
                        .isOne());

        Catalog loaded = new Catalog();
        CatalogStore store = new CatalogStore(database, loaded);
        store.load().await().indefinitely();

        assertThat(loaded.nameOf(show)).isEqualTo("Renamed");
        Eventually.check(() -> {
            store.loadItems().await().indefinitely();
            assertThat(loaded.items().on(List.of(board))).containsExactly(kept);
        });
        assertThat(store.measure(show, Long.MAX_VALUE).await().indefinitely()).isEqualTo(Items.bytesOfBoard(1));
    }
}

package dev.showboard.trigger.shows.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class OldMarkersTest {
    @Inject
    OldMarkers markers;

    @Inject
    Catalog catalog;

    @Test
    void anObjectDeletedLongAgoLeavesMemoryToo() throws SQLException {
        UUID show = Bus.newShow();
        UUID object = Bus.newObject(show, ObjectType.SCENE, "1");
        Bus.publish(new ShowObjectDeleted(show, object, 2));
        Eventually.check(() -> assertThat(Sql.count("objects where data is null and id = '" + object + "'"))
                .isOne());
        markers.forget().await().indefinitely();
        assertThat(catalog.showOf(object)).contains(show);

        Sql.run("update marker_ages set since = now() - interval '31 days' where id = '" + object + "'");
        markers.forget().await().indefinitely();

        assertThat(catalog.showOf(object)).isEmpty();
        assertThat(Sql.count("objects where id = '" + object + "'")).isZero();
    }

    @Test
    void aFloodOfDeletionsLeavesOnlyItsShowsNewestMarkers() throws SQLException {
        UUID show = Bus.newShow();
        String ofShow = "objects where show_id = '" + show + "'";
        Bus.newObject(show, ObjectType.SCENE, "1");
        for (int deleted = 0; deleted < 12; deleted++) {
            Bus.publish(new ShowObjectDeleted(show, UUID.randomUUID(), 2));
        }
        Eventually.check(() -> assertThat(Sql.count(ofShow)).isEqualTo(13));
        markers.forget().await().indefinitely();

        markers.forgetAllBut(10).await().indefinitely();

        assertThat(Sql.count(ofShow + " and data is null")).isEqualTo(10);
        assertThat(Sql.count(ofShow)).isEqualTo(11);
    }
}

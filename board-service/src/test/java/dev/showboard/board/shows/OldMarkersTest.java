package dev.showboard.board.shows;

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

    @Test
    void aDeletedObjectIsForgottenAfterThirtyDaysAndNoSooner() throws SQLException {
        UUID show = Bus.newShow();
        UUID live = Bus.newObject(show, ObjectType.SCENE, "1");
        UUID old = Bus.newObject(show, ObjectType.SCENE, "2");
        UUID recent = Bus.newObject(show, ObjectType.SCENE, "3");
        Bus.publish(new ShowObjectDeleted(show, old, 2), new ShowObjectDeleted(show, recent, 2));
        Eventually.check(() -> assertThat(Sql.count("objects where deleted and show_id = '" + show + "'"))
                .isEqualTo(2));
        markers.forget().await().indefinitely();

        Sql.run("update marker_ages set since = now() - interval '31 days' where id = '" + old + "'");
        Sql.run("update marker_ages set since = now() - interval '29 days' where id = '" + recent + "'");
        markers.forget().await().indefinitely();

        assertThat(Sql.count("objects where id = '" + old + "'")).isZero();
        assertThat(Sql.count("objects where id in ('" + live + "', '" + recent + "')"))
                .isEqualTo(2);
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

        assertThat(Sql.count(ofShow + " and deleted")).isEqualTo(10);
        assertThat(Sql.count(ofShow)).isEqualTo(11);
    }
}

package dev.showboard.trigger.shows.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.testing.Answer;
import dev.showboard.testing.Api;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The tests' catalog holds 8 MB. */
@QuarkusTest
@QuarkusTestResource(RealServers.class)
class LargeShowTest {
    private static final String FAULT = "The show “Everything” is too large to hold";

    @Inject
    Catalog catalog;

    private final UUID large = UUID.randomUUID();
    private final List<ShowObjectChanged> macros = Heavy.macros(large, 100);

    @BeforeEach
    void overfill() {
        Bus.publish(new ShowChanged(large, 1, "Everything"));
        macros.forEach(Bus::publish);
        Eventually.check(() ->
                assertThat(Sql.count("objects where show_id = '" + large + "'")).isEqualTo(100));
    }

    @AfterEach
    void deletingItIsEnough() {
        Bus.publish(new ShowDeleted(large, 2));
        Eventually.check(() -> assertThat(catalog.isDeleted(large)).isTrue());
        assertThat(vitals()).doesNotContain(FAULT);
    }

    @Test
    void itIsNamedAndItsTapsSayWhyWhileAnotherShowFires() {
        UUID other = Bus.newShow();
        Bus.newObject(other, ObjectType.MACRO, "1");
        Api.post("/consoles", "{'showId':'" + other + "','name':'Desk','virtual':true}")
                .json(201);

        Eventually.check(() -> fire(other).ok());
        assertThat(fire(large).problem(503, "unavailable")).contains("too large to hold");
        assertThat(vitals()).contains(FAULT);
    }

    @Test
    void itFiresAgainWithAllItsChangesOnceItIsTrimmed() {
        UUID board = UUID.randomUUID();
        Item toggle = new Item(UUID.randomUUID(), macros.get(0).objectId(), Action.GO, true);
        Bus.publish(Items.partOf(large, board, 1, List.of(toggle), 1, 1));
        Api.post("/consoles", "{'showId':'" + large + "','name':'Desk','virtual':true}")
                .json(201);
        macros.subList(50, 100).forEach(macro -> Bus.publish(new ShowObjectDeleted(large, macro.objectId(), 2)));

        Eventually.check(() -> fire(large).ok());
        Eventually.check(() -> assertThat(macros.stream()
                        .filter(macro -> catalog.find(macro.objectId()).isPresent())
                        .toList())
                .isEqualTo(macros.subList(0, 50)));
        Eventually.check(() -> assertThat(catalog.items().on(List.of(board))).containsExactly(toggle));
        assertThat(vitals()).doesNotContain(FAULT);
    }

    private static Answer fire(UUID show) {
        return Api.post("/triggers/by-name", "{'show':'" + show + "','type':'macro','number':1}");
    }

    private static String vitals() {
        return Api.get("/consoles/vitals").ok().toString();
    }
}

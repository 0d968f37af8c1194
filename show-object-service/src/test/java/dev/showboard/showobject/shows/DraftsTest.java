package dev.showboard.showobject.shows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.events.Topics;
import dev.showboard.testing.Answer;
import dev.showboard.testing.Api;
import dev.showboard.testing.Bus;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class DraftsTest {
    private final Drafts drafts;

    DraftsTest(Drafts drafts) {
        this.drafts = drafts;
    }

    @Test
    void aDraftIsListedOnlyOnceRevealed() {
        String id = draft();
        addTo(id).json(201);
        assertThat(Api.get("/shows").ok().findValuesAsText("id")).doesNotContain(id);

        Api.post("/shows/" + id + "/reveal", "{'name':'Tour'}").ok();

        assertThat(Api.get("/shows").ok().findValuesAsText("id")).contains(id);
        addTo(id).problem(404, "not-found");
    }

    @Test
    void onlyADraftWhoseLeaseHasEndedIsCleared() throws SQLException {
        String building = draft();
        String abandoned = draft();
        addTo(abandoned).json(201);
        Sql.run("update drafts set expires_at = now() - interval '1 second' where show_id = '" + abandoned + "'");

        drafts.clearAbandoned().await().indefinitely();

        assertThat(Sql.count("objects where show_id = '" + abandoned + "'")).isZero();
        assertThat(Bus.events(Topics.SHOW_OBJECTS, abandoned, 3)
                        .get(2)
                        .get("type")
                        .asText())
                .isEqualTo("showboard.ShowDeleted");
        Api.post("/shows/drafts", "{'id':'" + abandoned + "'}").problem(404, "not-found");
        Api.post("/shows/" + abandoned + "/reveal", "{'name':'Late'}").problem(404, "not-found");
        Api.post("/shows/drafts", "{'id':'" + building + "'}").ok();
    }

    @Test
    void aLeaseFromAClockThatWasAheadHasEnded() throws SQLException {
        String abandoned = draft();
        Sql.run("update drafts set expires_at = now() + interval '1 year' where show_id = '" + abandoned + "'");

        drafts.clearAbandoned().await().indefinitely();

        assertThat(Sql.count("drafts where show_id = '" + abandoned + "'")).isZero();
    }

    private static String draft() {
        return Api.post("/shows/drafts", "{}").ok().get("id").asText();
    }

    private static Answer addTo(String showId) {
        return Api.post("/objects/batch", "{'showId':'" + showId + "','objects':[{'type':'group','number':'1'}]}");
    }
}

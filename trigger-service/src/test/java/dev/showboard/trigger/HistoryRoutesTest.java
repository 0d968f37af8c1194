package dev.showboard.trigger;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.access.Device;
import dev.showboard.common.events.ObjectType;
import dev.showboard.testing.Answer;
import dev.showboard.testing.Api;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class HistoryRoutesTest {
    private UUID show;
    private UUID scene;
    private UUID list;

    @BeforeEach
    void newShow() {
        show = Bus.newShow();
        scene = Bus.newObject(show, ObjectType.SCENE, "4");
        list = Bus.newObject(show, ObjectType.LIST, "15");
        Eventually.check(() ->
                assertThat(Sql.count("objects where show_id = '" + show + "'")).isEqualTo(2));
        Api.post("/consoles", "{'showId':'" + show + "','name':'Desk','virtual':true}")
                .json(201);
    }

    @Test
    void anEntryHoldsTheTapAndItsResultSideBySide() throws SQLException {
        JsonNode result = Api.post("/triggers", "{'objectId':'" + scene + "'}").ok();

        Answer answer = Api.get("/triggers?showId=" + show);

        assertThat(answer.ok())
                .containsExactly(Api.json(
                        ("{'triggerId':%s,'at':%s,'kind':'object','showId':'%s','objectId':'%s','objectType':'scene','number':'4','cue':null,"
                                        + "'name':'','action':'go','itemId':null,'device':{'id':'%s','name':'Admin'},'outcome':'sent','consoles':%s}")
                                .formatted(
                                        result.get("triggerId"),
                                        answer.ok().at("/0/at"),
                                        show,
                                        scene,
                                        Device.admin().id(),
                                        result.get("consoles"))));
        assertThat(Sql.count("history where show_id = '" + show
                        + "' and jsonb_exists_all(cast(data as jsonb), array['attempt', 'result'])"))
                .as("stored under the released names")
                .isOne();
    }

    @Test
    void eachFilterNarrowsTheHistory() {
        String first = fire(scene);
        String second = fire(list);
        Api.post("/triggers", "{'objectId':'" + list + "','sentAt':1}").problem(409, "expired");
        JsonNode all = Api.get("/triggers?showId=" + show).ok();
        String third = all.at("/0/triggerId").asText();
        String secondAt = all.at("/1/at").asText();

        assertThat(found("")).containsExactly(third, second, first);
        assertThat(found("&limit=1")).containsExactly(third);
        assertThat(found("&before=" + third)).containsExactly(second, first);
        assertThat(found("&before=" + UUID.randomUUID())).isEmpty();
        assertThat(found("&before=" + secondAt)).containsExactly(first);
        assertThat(found("&since=" + secondAt)).containsExactly(third, second);
        assertThat(found("&since=0002-01-01T00:00:00Z&before=9998-01-01T00:00:00Z"))
                .hasSize(3);
        assertThat(found("&outcome=refused")).containsExactly(third);
        assertThat(found("&objectId=" + list + "&outcome=sent")).containsExactly(second);
        assertThat(found("&deviceId=" + Device.admin().id())).hasSize(3);
        assertThat(found("&deviceId=" + UUID.randomUUID())).isEmpty();
        assertThat(found("&q=SCENE+4")).containsExactly(first);
        assertThat(found("&q=%25")).isEmpty();
        assertThat(found("&q=%27%3F1")).isEmpty();
    }

    @Test
    void aHistoryOfSeveralPagesHasEachTapOnce() {
        List<String> fired = new ArrayList<>();
        for (int tap = 0; tap < 230; tap++) {
            fired.add(0, fire(scene));
        }

        assertThat(found("&limit=1000")).isEqualTo(fired);
    }

    @Test
    void retentionIsCheckedAndKept() {
        Api.call("PUT", "/triggers/retention", "{'days':0}").invalid("days");
        Api.call("PUT", "/triggers/retention", "{}").invalid("days");
        try {
            assertThat(Api.call("PUT", "/triggers/retention", "{'days':30}").ok())
                    .isEqualTo(Api.json("{'days':30}"));
            assertThat(Api.get("/triggers/retention").ok()).isEqualTo(Api.json("{'days':30}"));
        } finally {
            Api.call("PUT", "/triggers/retention", "{'days':90}").ok();
        }
    }

    private String fire(UUID object) {
        return Api.post("/triggers", "{'objectId':'" + object + "'}")
                .ok()
                .get("triggerId")
                .asText();
    }

    private List<String> found(String filters) {
        return Api.get("/triggers?showId=" + show + filters).ok().findValuesAsText("triggerId");
    }
}

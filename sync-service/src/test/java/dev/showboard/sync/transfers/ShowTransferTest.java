package dev.showboard.sync.transfers;

import static dev.showboard.sync.peers.StubPeers.answer;
import static dev.showboard.sync.peers.StubPeers.bodiesSentTo;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.sync.peers.StubPeers;
import dev.showboard.testing.Answer;
import dev.showboard.testing.Api;
import dev.showboard.testing.RealServers;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
@QuarkusTestResource(StubPeers.class)
class ShowTransferTest {
    private static final UUID SHOW = new UUID(1, 1);
    private static final UUID BOARD = new UUID(1, 2);
    private static final UUID CONSOLE = new UUID(1, 3);
    private static final String EXPORT = "/show-files/" + SHOW;
    private static final String ITEM =
            "{'objectId':'a','x':-3,'y':9,'width':1,'height':2,'action':'release','toggle':true,'confirm':false}";
    private static final String FILE = """
            {'format':'showboard-show','version':1,'show':{'name':'Gala'},\
            'consoles':[{'id':'console 1','name':'Desk','driver':'osc','host':'127.0.0.1','port':7001,'virtual':false,'aimedOnly':false,\
            'dialect':'address','keyGapMs':1,'clearCommandLine':true}],\
            'objects':[{'id':'scene 4','type':'scene','number':'4','color':'red','outlined':false,\
            'messages':[{'address':'/go','args':[{'type':'f','value':0.1}]}],'consoleIds':['console 1']}],\
            'boards':[{'name':'Main','minItemSize':2,'viewport':{'panX':0.1,'panY':-2.0,'zoom':1.5},'items':[%s]}]}""".formatted(ITEM.replace("'a'", "'scene 4'"));

    @BeforeEach
    void haveOneShow() {
        StubPeers.reset();
        String console =
                "{'id':'" + CONSOLE + "','name':'Desk','driver':'osc','host':'127.0.0.1','port':7001,'enabled':true}";
        answer("GET /shows/" + SHOW, 200, "{'id':'" + SHOW + "','name':'Gala','version':3}");
        answer("GET /boards?showId=" + SHOW, 200, "[{'id':'" + BOARD + "','name':'Main'}]");
        answer("GET /boards/" + BOARD, 200, board(ITEM));
        answer("GET /consoles?showId=" + SHOW, 200, "[" + console + "]");
        answer("GET /objects?showId=" + SHOW, 200, """
                [{'id':'a','showId':'%s','type':'scene','number':'4','cue':null,'name':'','color':'red','outlined':false,
                'master':null,'members':[],'messages':[{'address':'/go','args':[{'type':'f','value':0.1}]}],
                'consoleIds':['%s'],'version':7}]""".formatted(SHOW, CONSOLE));
        answer("POST /shows/drafts", 200, "{'id':'" + SHOW + "'}");
        answer("POST /consoles", 201, console);
        answer("POST /objects/batch", 201, "{'ids':['a']}");
        answer("POST /boards", 201, "{'id':'" + BOARD + "'}");
        answer("POST /boards/" + BOARD + "/edits", 200, "{}");
        answer("PATCH /boards/" + BOARD, 200, "{'id':'" + BOARD + "'}");
        answer("PUT /boards/" + BOARD + "/viewport", 204, "");
        answer("POST /shows/" + SHOW + "/reveal", 200, "{}");
        answer("DELETE /shows/" + SHOW, 204, "");
    }

    @Test
    void anExportKeepsItsReleasedShape() {
        assertThat(Api.get(EXPORT).text()).isEqualTo(FILE.replace('\'', '"'));
    }

    @Test
    void anImportHandsEachPartToItsOwnerWithoutUnknownFields() {
        Answer made = Api.post("/show-files", FILE.replace("'color'", "'mood':'calm','showId':5,'color'"));

        assertThat(made.json(201)).isEqualTo(Api.json("{'showId':'" + SHOW + "'}"));
        assertThat(made.header("Showboard-In-Force")).isEqualTo("true");
        assertThat(sent("POST /consoles")).isEqualTo(Api.json("""
                {'id':'','name':'Desk','driver':'osc','host':'127.0.0.1','port':7001,'virtual':false,'aimedOnly':false,
                'dialect':'address','keyGapMs':1,'clearCommandLine':true,'showId':'%s','enabled':false,'fromFile':true}""".formatted(SHOW)));
        assertThat(sent("POST /objects/batch")).isEqualTo(Api.json("""
                {'showId':'%s','objects':[{'id':'scene 4','type':'scene','number':'4','color':'red','outlined':false,
                'messages':[{'address':'/go','args':[{'type':'f','value':0.1}]}],'consoleIds':['%s']}]}""".formatted(SHOW, CONSOLE)));
        JsonNode op = sent("POST /boards/" + BOARD + "/edits").path("ops").path(0);
        assertThat(op)
                .isEqualTo(Api.json(
                        ITEM.replace("{", "{'op':'add','id':'" + op.path("id").asText() + "',")));
        assertThat(sent("PATCH /boards/" + BOARD)).isEqualTo(Api.json("{'minItemSize':2}"));
        assertThat(sent("PUT /boards/" + BOARD + "/viewport").path("zoom").asDouble())
                .isEqualTo(1.5);
    }

    @Test
    void aCopyIsNamedAsAskedAndInForceOnlyIfItsTilesAre() {
        answer("POST /boards/" + BOARD + "/edits", 200, "{}", false);

        assertThat(Api.post(EXPORT + "/duplicate", "").header("Showboard-In-Force"))
                .isEqualTo("false");
        Api.post(EXPORT + "/duplicate", "{'name':' Tour '}").json(201);
        Api.post(EXPORT + "/duplicate", "{'name':''}").invalid("name");
        assertThat(bodiesSentTo("POST /shows/" + SHOW + "/reveal"))
                .containsExactly("{\"name\":\"Gala copy\"}", "{\"name\":\"Tour\"}");
    }

    @Test
    void anOwnersRefusalIsPassedOnAndTheHiddenShowDeleted() {
        answer("POST /boards/" + BOARD + "/edits", 409, "{'code':'overlap','detail':'They overlap.'}");

        assertThat(Api.post("/show-files", FILE).problem(422, "unreadable-file"))
                .isEqualTo("Board “Main”: They overlap. No show was made.");
        assertThat(bodiesSentTo("DELETE /shows/" + SHOW)).hasSize(1);
    }

    @Test
    void aBoardThatIsDeletedDuringAnExportIsLeftOut() {
        answer("GET /boards/" + BOARD, 404, "{'code':'not-found','detail':'Gone.'}");

        assertThat(Api.get(EXPORT).ok().path("boards").size()).isZero();
    }

    @Test
    void anOwnerThatRefusesOurTokenAnswersNonsenseOrHangsUpIsUnavailable() {
        for (String route : new String[] {"GET /objects?showId=" + SHOW, "GET /shows/" + SHOW}) {
            haveOneShow();
            answer(route, 401, "{'code':'unauthenticated','detail':'Who?'}");
            Api.get(EXPORT).problem(503, "unavailable");
            answer(route, 404, "<html>");
            Api.get(EXPORT).problem(503, "unavailable");
            answer(route, 200, "[{");
            Api.get(EXPORT).problem(503, "unavailable");
            answer(route, 200, "");
            Api.get(EXPORT).problem(503, "unavailable");
        }
        StubPeers.reset();
        Api.get(EXPORT).problem(503, "unavailable");
    }

    @Test
    void anAnswerMayHoldMoreValuesThanARequestButNotOver128Megabytes() {
        answer("GET /boards/" + BOARD, 200, board(String.join(",", Collections.nCopies(50_000, ITEM))));
        assertThat(Api.get(EXPORT).text().split("objectId", -1)).hasSize(50_001);

        answer("GET /objects?showId=" + SHOW, 200, "[" + " ".repeat(129 << 20) + "]");
        assertThat(Api.get(EXPORT).problem(413, "too-large")).contains("over 128 MB");
    }

    private static String board(String items) {
        return "{'name':'Main','minItemSize':2,'viewport':{'panX':0.1,'panY':-2,'zoom':1.5},'items':[" + items + "]}";
    }

    private static JsonNode sent(String route) {
        assertThat(bodiesSentTo(route)).hasSize(1);
        return Api.json(bodiesSentTo(route).get(0));
    }
}

package dev.showboard.trigger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.events.ObjectType;
import dev.showboard.testing.Answer;
import dev.showboard.testing.Api;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class TapRequestsTest {
    private UUID show;
    private String console;

    @BeforeEach
    void newShow() {
        show = Bus.newShow();
        Bus.newObject(show, ObjectType.COLOUR, "10");
        Eventually.check(() ->
                assertThat(Sql.count("objects where show_id = '" + show + "'")).isOne());
        console = Api.post("/consoles", "{'showId':'" + show + "','name':'Desk','virtual':true}")
                .createdId();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'show':'ID','type':'colour','number':10",
                "'show':' ID ','type':' Color ','number':'10.0','cue':null,'action':null,'other':{'a':[1]}",
                "'showId':'ID','type':'colour','number':1e1",
                "'showId':'ID','show':12,'type':'colour','number':10"
            })
    void anObjectIsNamedInAnyReleasedWay(String fields) {
        Api.post("/triggers/by-name", "{" + fields.replace("ID", show.toString()) + "}")
                .ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /by-name     | 'type':'colour','number':10                  | show is required.
            /by-name     | 'show':' ','type':'colour','number':10       | show must not be empty.
            /by-name     | 'show':1,'type':'colour','number':10         | show must be text.
            /by-name     | 'show':'ID','number':10                      | type is required.
            /by-name     | 'show':'ID','type':'list','number':-1        | number must be a positive number, such as 12 or 2.5.
            /by-name     | 'show':'ID','type':'list','number':1,'cue':[] | cue must be text.
            /release-all | 'showId':null                                | showId is required.
            /release-all | 'showId':'ID','triggerId':'1'                | triggerId must be a UUID.
            /release-all | 'showId':'ID','sentAt':'now'                 | sentAt must be a number.
            /test        | 'consoleId':'ID','list':0                    | list must be a whole number from 1 to 99999.
            /test        | 'consoleId':'ID','dialect':1                 | dialect must be text.
            """)
    void aMistakeIsNamed(String route, String fields, String detail) {
        Answer answer = Api.post("/triggers" + route, "{" + fields.replace("ID", show.toString()) + "}");

        assertThat(answer.problem(400, "invalid")).isEqualTo(detail);
        assertThat(answer.json(400).get("field").asText()).isEqualTo(detail.substring(0, detail.indexOf(' ')));
    }

    @Test
    void aTestTriesTheSettingsThatItNames() {
        Api.post("/triggers/test", "{'consoleId':'" + console + "','list':3,'dialect':'argument'}")
                .ok();

        Eventually.check(() -> assertThat(
                        Api.get("/consoles/" + console + "/received").ok().findValuesAsText("address"))
                .containsExactly("/hog/playback/go/0"));
    }
}

package dev.showboard.showobject;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.limits.Limit;
import dev.showboard.testing.Answer;
import dev.showboard.testing.Api;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class ObjectLimitsTest {
    private static final long PLAIN = 340;
    private static final long SHOW = Limit.OBJECT_BYTES.forShow();

    private String show;

    @BeforeEach
    void newShow() {
        show = Api.post("/shows", "{'name':'Limits'}").createdId();
    }

    @AfterEach
    void giveTheRoomBack() throws SQLException {
        Sql.run("delete from shows where name = 'Filler' or id = '" + show + "'");
    }

    @Test
    void noWayOfGrowingPassesTheShowsLimit() throws SQLException {
        holds(SHOW - PLAIN);
        String last = create("'type':'scene','number':1").createdId();

        for (Answer refused : List.of(
                create("'type':'scene','number':2"),
                Api.patch("/objects/" + last, "{'name':'x'}"),
                Api.post("/objects/range", "{'showId':'" + show + "','type':'group','from':1,'to':1}"),
                importing("type,number\ngroup,1", ""),
                importing("type,number,name\nscene,1,x", "&dryRun=true"))) {
            assertThat(refused.problem(413, "too-large")).contains("64 MB for a show");
        }
        assertThat(Api.get("/objects?showId=" + show).ok().size()).isOne();
    }

    @Test
    void aShowOverItsLimitCanBeChangedAndTrimmedAndShutsOutNoOther() throws SQLException {
        String first = create("'type':'scene','number':1,'name':'Long'").createdId();
        String second = create("'type':'scene','number':2").createdId();
        holds(10 * SHOW);

        Api.patch("/objects/" + first, "{'color':'red','number':3}").ok();
        importing("type,number,name\nscene,3,Lo", "").ok();
        Api.delete("/objects/" + second).json(204);
        create("'type':'scene','number':2").problem(413, "too-large");

        Sql.run("update shows set name = 'Filler' where id = '" + show + "'");
        newShow();
        create("'type':'scene','number':1").json(201);
    }

    @Test
    void inANearlyFullInstallationOnlySmallerShowsGrow() throws SQLException {
        Sql.run(
                "insert into shows (id, name, version, object_count, object_bytes) values (gen_random_uuid(), 'Filler', 1, 1, "
                        + SHOW + ")");
        holds(10 << 20);
        create("'type':'scene','number':1").json(201);
        holds(13 << 20);
        assertThat(create("'type':'scene','number':2").problem(413, "too-large"))
                .contains("90 MB for the installation");
    }

    @Test
    void anInstallationTakesTwoThousandShows() throws SQLException {
        Sql.run("insert into shows (id, name, version, object_count) select gen_random_uuid(), 'Filler', 1, 0"
                + " from generate_series(1, 1999 - (select count(*) from shows))");
        Api.post("/shows", "{'name':'Filler'}").json(201);

        assertThat(Api.post("/shows", "{'name':'Filler'}").problem(413, "too-large"))
                .contains("2,000");
        Api.post("/shows/drafts", "{}").problem(413, "too-large");
    }

    @Test
    void theMigrationCountsWhatTheServiceHasCounted() throws IOException, SQLException {
        String args = "[{'type':'s','value':'Grüße 🎭'},{'type':'s','value':''},{'type':'f','value':1.5},{'type':'T'}]";
        String macro = create("'type':'macro','number':1,'name':'幕','messages':[{'address':'/a','args':" + args
                        + "},{'address':'/b'}]")
                .createdId();
        String gone = create("'type':'scene','number':1").createdId();
        String kept = create("'type':'scene','number':2,'name':'Two'").createdId();
        create("'type':'batch','number':1,'members':['" + gone + "','" + kept + "']")
                .json(201);
        Api.patch("/objects/" + macro, "{'consoleIds':['" + UUID.randomUUID() + "']}")
                .ok();
        Api.delete("/objects/" + gone).json(204);
        importing("type,number,name,members\nscene,2,Zwei,\nlist,1,é,\nbatch,2,,list 1; scene 2", "")
                .ok();
        Api.post("/objects/range", "{'showId':'" + show + "','type':'group','from':1,'to':3}")
                .ok();
        Sql.run("update shows set version = object_bytes, object_bytes = -1 where id = '" + show + "'");

        String migration =
                Files.readString(Path.of("src/main/resources/db/migration/V2026.12.24.3.1__object_bytes.sql"));
        Sql.run(migration.replaceFirst("alter table.*", ""));

        assertThat(Sql.count("shows where version = object_bytes and id = '" + show + "'"))
                .isOne();
    }

    @Test
    void aShowOfManyPagesIsListedAndExportedWholeAndInOrder() {
        String rows = IntStream.rangeClosed(1, 6_000)
                .mapToObj(number -> "scene," + number + "," + "n".repeat(200) + ",\n")
                .collect(Collectors.joining());
        importing("type,number,name,members\nbatch,1,,scene 1\n" + rows + "group,9,,", "")
                .ok();

        List<String> numbers = Api.get("/objects?showId=" + show).ok().findValuesAsText("number");
        String csv = Api.get("/objects/export?showId=" + show).text();

        assertThat(numbers.subList(1, 6_001))
                .isEqualTo(IntStream.rangeClosed(1, 6_000)
                        .mapToObj(Integer::toString)
                        .toList());
        assertThat(numbers).hasSize(6_002).startsWith("9").endsWith("1");
        assertThat(importing(csv, "").ok().path("unchanged").asInt()).isEqualTo(6_002);
    }

    private void holds(long bytes) throws SQLException {
        Sql.run("update shows set object_bytes = " + bytes + " where id = '" + show + "'");
    }

    private Answer create(String fields) {
        return Api.post("/objects", "{'showId':'" + show + "'," + fields + "}");
    }

    private Answer importing(String csv, String more) {
        return Api.post("/objects/import?showId=" + show + more, csv);
    }
}

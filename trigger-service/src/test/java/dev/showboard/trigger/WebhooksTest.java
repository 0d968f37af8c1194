package dev.showboard.trigger;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import dev.showboard.common.events.ObjectType;
import dev.showboard.testing.Api;
import dev.showboard.testing.Bus;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import dev.showboard.testing.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class WebhooksTest {
    private final List<String> received = new CopyOnWriteArrayList<>();
    private final List<String> paths = new ArrayList<>();
    private final AtomicInteger refusalsLeft = new AtomicInteger();
    private HttpServer receiver;
    private String url;
    private UUID show;
    private UUID scene;

    @BeforeEach
    void listen() throws IOException {
        receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", exchange -> {
            received.add(exchange.getRequestHeaders().getFirst("webhook-id"));
            exchange.sendResponseHeaders(refusalsLeft.getAndDecrement() > 0 ? 500 : 204, -1);
            exchange.close();
        });
        receiver.start();
        url = "http://127.0.0.1:" + receiver.getAddress().getPort() + "/";
        show = Bus.newShow();
        scene = Bus.newObject(show, ObjectType.SCENE, "4");
        Eventually.check(() ->
                assertThat(Sql.count("objects where id = '" + scene + "'")).isOne());
        Api.post("/consoles", "{'showId':'" + show + "','name':'Desk','virtual':true}")
                .json(201);
    }

    @AfterEach
    void remove() {
        paths.forEach(Api::delete);
        receiver.stop(0);
    }

    @Test
    void aWebhookHasDefaultsAndChangesFieldByField() {
        ObjectNode made = (ObjectNode) Api.post(
                        "/webhooks",
                        "{'url':'" + url + "','secret':null,'objectTypes':['Color','colour'],'actions':['go']}")
                .json(201);
        String path = "/webhooks/" + made.get("id").asText();
        paths.add(path);

        assertThat(made.remove("secret").asText()).startsWith("whsec_");
        assertThat(made)
                .isEqualTo(Api.get(path).ok())
                .isEqualTo(Api.json(
                        ("{'id':%s,'name':'127.0.0.1','url':'%s','enabled':true,'showId':null,'objectTypes':['colour'],"
                                        + "'objectIds':[],'actions':['go'],'lastDelivery':null}")
                                .formatted(made.get("id"), url)));

        made.put("name", "Lobby").put("showId", show.toString()).putArray("actions");
        assertThat(Api.patch(path, "{'name':'Lobby','showId':'" + show + "','actions':null}")
                        .ok())
                .isEqualTo(made);
        assertThat(Api.get("/webhooks").ok()).contains(made);

        Api.delete(path).json(204);
        Api.delete(path).problem(404, "not-found");
        Api.patch(path, "{}").problem(404, "not-found");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'name':null            | name
            'url':null             | url
            'url':'ftp://127.0.0.1' | url
            'enabled':null         | enabled
            'secret':null          | secret
            'secret':'whsec_!'     | secret
            'showId':'1'           | showId
            'objectTypes':['lamp'] | objectTypes[0]
            'objectTypes':[null]   | objectTypes[0]
            'objectIds':[null]     | objectIds[0]
            'actions':'go'         | actions
            """)
    void aMistakeIsNamed(String fields, String field) {
        Api.patch(create(), "{" + fields + "}").invalid(field);
    }

    @Test
    void aRefusedDeliveryIsRepeatedAndLoggedNewestFirst() {
        String path = create();
        refusalsLeft.set(1);

        String triggerId = fire();

        Eventually.check(() -> assertThat(Api.get(path + "/deliveries").ok().findValuesAsText("outcome"))
                .containsExactly("delivered", "retrying"));
        assertThat(received).containsExactly(triggerId, triggerId);
        assertThat(Api.get(path + "/deliveries?limit=1").ok())
                .containsExactly(Api.get(path).ok().get("lastDelivery"))
                .containsExactly(Api.patch(path, "{}").ok().get("lastDelivery"));
    }

    @Test
    void manyWebhooksEachGetEveryTriggerOnceAndKeepAShortLog() throws SQLException {
        for (int webhook = 0; webhook < 8; webhook++) {
            create();
        }
        fire();
        Eventually.check(() -> assertThat(Sql.count("webhook_deliveries")).isEqualTo(8));
        Sql.run("update webhooks set attempts = 1000");

        for (int tap = 0; tap < 10; tap++) {
            fire();
        }

        Eventually.check(
                () -> assertThat(Sql.count("webhooks where attempts = 1010")).isEqualTo(8));
        assertThat(received).hasSize(88);
        assertThat(Sql.count("webhook_deliveries")).as("the first has made way").isEqualTo(80);
    }

    private String create() {
        String path = "/webhooks/"
                + Api.post("/webhooks", "{'url':'" + url + "','showId':'" + show + "'}")
                        .createdId();
        paths.add(path);
        return path;
    }

    private String fire() {
        return Api.post("/triggers", "{'objectId':'" + scene + "'}")
                .ok()
                .get("triggerId")
                .asText();
    }
}

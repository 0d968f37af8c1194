package dev.showboard.launcher.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.json.Json;
import dev.showboard.launcher.parts.Part;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The installation's public API, called through the front door with one token. */
public final class Api {
    private static final Duration TIMEOUT = Duration.ofSeconds(65);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final String url;
    private final String token;

    public Api(String url, String token) {
        this.url = url;
        this.token = token;
    }

    public Api as(String otherToken) {
        return new Api(url, otherToken);
    }

    /** While the front door does not answer, nothing is known to be ready. */
    public Set<Part> partsNotReady() throws InterruptedException {
        Set<Part> parts = EnumSet.allOf(Part.class);
        peek("/health", "notReady", TIMEOUT).ifPresent(notReady -> {
            List<String> names = notReady.valueStream().map(JsonNode::asText).toList();
            parts.removeIf(part -> !names.contains(part.toString()));
        });
        return parts;
    }

    /** One field of the answer, whatever its status. Empty when it has none, or nothing answers in time. */
    public Optional<JsonNode> peek(String path, String field, Duration timeout) throws InterruptedException {
        try {
            String answer =
                    exchange("GET", path, BodyPublishers.noBody(), timeout).body();
            return Optional.ofNullable(Json.MAPPER.readTree(answer).get(field));
        } catch (IOException silent) {
            return Optional.empty();
        }
    }

    public void warmUpTaps() throws InterruptedException {
        URI address = URI.create(url.replaceFirst("http", "ws") + "/api/v1/triggers/live");
        SocketWarmUp.run(client.newWebSocketBuilder().header("Authorization", "Bearer " + token), address);
    }

    public JsonNode call(String method, String path) throws IOException, InterruptedException {
        return answer(exchange(method, "/api/v1" + path, BodyPublishers.noBody(), TIMEOUT));
    }

    /** Empty when there is no such thing, or the token is refused. */
    public Optional<JsonNode> find(String path) throws IOException, InterruptedException {
        HttpResponse<String> response = exchange("GET", "/api/v1" + path, BodyPublishers.noBody(), TIMEOUT);
        return Set.of(401, 404).contains(response.statusCode()) ? Optional.empty() : Optional.of(answer(response));
    }

    public JsonNode call(String method, String path, Object body) throws IOException, InterruptedException {
        return answer(exchange(method, "/api/v1" + path, BodyPublishers.ofString(Json.write(body)), TIMEOUT));
    }

    private HttpResponse<String> exchange(String method, String path, BodyPublisher body, Duration timeout)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + path))
                .method(method, body)
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .timeout(timeout)
                .build();
        return client.send(request, BodyHandlers.ofString());
    }

    private static JsonNode answer(HttpResponse<String> response) throws IOException {
        if (response.statusCode() >= 300) {
            throw new IOException(response.request().method() + " "
                    + response.uri().getPath() + " answered " + response.statusCode() + " " + response.body());
        }
        return Json.MAPPER.readTree(response.body());
    }
}

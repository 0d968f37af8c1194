package dev.showboard.testing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.access.Device;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.json.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Calls the service under test as its admin. Bodies are JSON written with single quotes, to keep tests readable. */
public final class Api {
    public static final Tokens TOKENS = new Tokens(RealServers.TOKEN_KEY);
    public static final String BEARER = "Bearer " + TOKENS.issue(Device.admin());

    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Api() {}

    public static Answer get(String path) {
        return call("GET", path, "");
    }

    public static Answer delete(String path) {
        return call("DELETE", path, "");
    }

    public static Answer post(String path, String body) {
        return call("POST", path, body);
    }

    public static Answer patch(String path, String body) {
        return call("PATCH", path, body);
    }

    public static Answer call(String method, String path, String body) {
        return send(request("/api/v1" + path)
                .header("Authorization", BEARER)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(quoted(body))));
    }

    /** A request with no credentials. */
    public static HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(origin() + path)).timeout(Duration.ofSeconds(60));
    }

    public static Answer send(HttpRequest.Builder request) {
        HttpResponse<String> response = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Answer(response.statusCode(), response.headers(), response.body());
    }

    /** Makes all the calls at once. */
    public static List<Answer> race(int clients, IntFunction<Answer> call) {
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            return IntStream.range(0, clients)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> call.apply(i), threads))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            threads.shutdown();
        }
    }

    public static JsonNode json(String singleQuoted) {
        return Json.read(quoted(singleQuoted), JsonNode.class);
    }

    public static String origin() {
        return "http://127.0.0.1:" + URI.create(Settings.get("test.url")).getPort();
    }

    static String quoted(String json) {
        return json.replace('\'', '"');
    }
}

package dev.showboard.sync.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Stands in for the other services and the launcher. It hangs up on a call for which it has no answer. */
public final class StubPeers implements QuarkusTestResourceLifecycleManager {
    private static final Map<String, Reply> REPLIES = new ConcurrentHashMap<>();
    private static final List<Call> CALLS = new CopyOnWriteArrayList<>();

    private @Nullable HttpServer server;

    private record Reply(int status, String body, boolean inForce) {}

    private record Call(String route, String body) {}

    public static void reset() {
        REPLIES.clear();
        CALLS.clear();
    }

    /** The route is as in {@code GET /shows/1}, and the body is JSON with single quotes. */
    public static void answer(String route, int status, String body) {
        answer(route, status, body, true);
    }

    public static void answer(String route, int status, String body, boolean inForce) {
        REPLIES.put(route, new Reply(status, body.replace('\'', '"'), inForce));
    }

    public static List<String> bodiesSentTo(String route) {
        return CALLS.stream()
                .filter(call -> call.route().equals(route))
                .map(Call::body)
                .toList();
    }

    @Override
    public Map<String, String> start() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", StubPeers::reply);
        server.start();
        String origin = "http://127.0.0.1:" + server.getAddress().getPort();
        return Map.of("showboard.internal-url", origin, "showboard.launcher-vitals-url", origin + "/vitals");
    }

    @Override
    public void stop() {
        if (server != null) {
            server.stop(0);
        }
    }

    private static void reply(HttpExchange call) throws IOException {
        try (call) {
            String route = call.getRequestMethod() + " "
                    + call.getRequestURI().toString().replace("/api/v1", "");
            CALLS.add(new Call(route, new String(call.getRequestBody().readAllBytes(), UTF_8)));
            Reply reply = REPLIES.get(route);
            if (reply != null && call.getRequestHeaders().containsKey("Authorization")) {
                byte[] body = reply.body().getBytes(UTF_8);
                call.getResponseHeaders()
                        .set("Content-Type", reply.status() < 400 ? "application/json" : "application/problem+json");
                call.getResponseHeaders().set("Showboard-In-Force", String.valueOf(reply.inForce()));
                call.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
                call.getResponseBody().write(body);
            }
        }
    }
}

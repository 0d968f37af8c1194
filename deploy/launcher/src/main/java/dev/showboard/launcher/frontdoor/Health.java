package dev.showboard.launcher.frontdoor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import dev.showboard.launcher.parts.Part;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code GET /health}: 200 when everything is ready, else 503 naming what is not. */
final class Health {
    private final ReadinessProbes probes;
    private final Path statusFile;
    private Future<List<String>> latestCheck = Future.succeededFuture(List.of());
    private boolean launched;

    Health(ReadinessProbes probes, Path statusFile) {
        this.probes = probes;
        this.statusFile = statusFile;
    }

    void answer(HttpServerResponse response) {
        // The route needs no token, so callers share a running check and cannot multiply the load.
        if (latestCheck.isComplete()) {
            latestCheck = check();
        }
        latestCheck.onSuccess(notReady -> send(response, notReady));
    }

    private Future<List<String>> check() {
        // The launcher writes status.json last, so whoever waits for 200 finds it and the demo in place.
        launched = launched || Files.exists(statusFile);
        List<Future<List<String>>> findings = Stream.of(Part.values())
                .map(part -> probes.isReady(part, !launched)
                        .map(ready -> ready ? List.<String>of() : List.of(part.toString())))
                .toList();
        return Future.all(findings).map(done -> {
            List<String> notReady = new ArrayList<>();
            findings.forEach(finding -> notReady.addAll(finding.result()));
            if (!launched) {
                notReady.add("launcher");
            }
            return notReady;
        });
    }

    private static void send(HttpServerResponse response, List<String> notReady) {
        ObjectNode body = Json.object().put("status", "ready");
        response.putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                .putHeader(HttpHeaders.CONTENT_TYPE, "application/json");
        if (!notReady.isEmpty()) {
            Problem problem = ErrorCode.UNAVAILABLE.because("Not ready: " + String.join(", ", notReady) + ".");
            body = Json.read(problem.toJson(), ObjectNode.class);
            response.setStatusCode(problem.code().status()).putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE);
        }
        response.end(Json.write(body.putPOJO("notReady", notReady)));
    }
}

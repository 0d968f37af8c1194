package dev.showboard.launcher.frontdoor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Ports;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** {@code GET /health}: 200 when everything is ready, else 503 naming what is not. */
final class Health {
    private static final int TIMEOUT_MILLIS = 2000;

    private final Ports ports;
    private final HttpClient http;
    private final NetClient tcp;
    private final Path statusFile;
    private Future<List<String>> latestCheck = Future.succeededFuture(List.of());
    private boolean launched;

    Health(Vertx vertx, Ports ports, Path statusFile) {
        this.statusFile = statusFile;
        this.ports = ports;
        this.http = vertx.createHttpClient();
        this.tcp = vertx.createNetClient(new NetClientOptions()
                .setConnectTimeout(TIMEOUT_MILLIS)
                .setIdleTimeout(TIMEOUT_MILLIS)
                .setIdleTimeoutUnit(TimeUnit.MILLISECONDS));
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
                .map(part -> isReady(part).map(ready -> ready ? List.<String>of() : List.of(part.toString())))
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

    /** Never fails. At the start more is asked: trigger-service is ready for taps before it can take changes. */
    private Future<Boolean> isReady(Part part) {
        int port = ports.of(part);
        if (port == 0) {
            // The venue's own server, of which the services' readiness tells.
            return Future.succeededFuture(true);
        }
        Future<Boolean> ready = switch (part) {
            case FRONT_DOOR -> Future.succeededFuture(true);
            case POSTGRES, KAFKA -> answers(port, part.greeting());
            case SHOW_OBJECT_SERVICE, BOARD_SERVICE, TRIGGER_SERVICE, SYNC_SERVICE ->
                reportsUp(port, launched ? "/q/health/ready" : "/q/health");
        };
        return ready.otherwise(false);
    }

    private Future<Boolean> reportsUp(int port, String path) {
        var request = new RequestOptions()
                .setHost(Ports.LOOPBACK)
                .setPort(port)
                .setURI(path)
                .setConnectTimeout(TIMEOUT_MILLIS)
                .setIdleTimeout(TIMEOUT_MILLIS);
        return http.request(request).compose(HttpClientRequest::send).map(answer -> answer.statusCode() == 200);
    }

    // It must really answer, since a frozen process still accepts connections.
    private Future<Boolean> answers(int port, byte[] greeting) {
        return tcp.connect(port, Ports.LOOPBACK).compose(socket -> {
            Promise<Boolean> answered = Promise.promise();
            socket.handler(reply -> answered.tryComplete(true))
                    .exceptionHandler(answered::tryFail)
                    .closeHandler(closed -> answered.tryComplete(false))
                    .write(Buffer.buffer(greeting));
            return answered.future().onComplete(done -> socket.close());
        });
    }
}

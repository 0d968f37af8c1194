package dev.showboard.launcher.frontdoor;

import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Ports;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import java.util.concurrent.TimeUnit;

/** Asks a part whether it is ready. Each must really answer, since a frozen process still accepts connections. */
final class ReadinessProbes {
    private static final int TIMEOUT_MILLIS = 2000;

    private final Ports ports;
    private final HttpClient http;
    private final NetClient tcp;

    ReadinessProbes(Vertx vertx, Ports ports) {
        this.ports = ports;
        this.http = vertx.createHttpClient();
        this.tcp = vertx.createNetClient(new NetClientOptions()
                .setConnectTimeout(TIMEOUT_MILLIS)
                .setIdleTimeout(TIMEOUT_MILLIS)
                .setIdleTimeoutUnit(TimeUnit.MILLISECONDS));
    }

    /** Never fails. At the start more is asked: trigger-service is ready for taps before it can take changes. */
    Future<Boolean> isReady(Part part, boolean starting) {
        int port = ports.of(part);
        if (port == 0) {
            // The venue's own server, of which the services' readiness tells.
            return Future.succeededFuture(true);
        }
        Future<Boolean> ready = switch (part) {
            case FRONT_DOOR -> Future.succeededFuture(true);
            case POSTGRES, KAFKA -> answers(port, part.greeting());
            case SHOW_OBJECT_SERVICE, BOARD_SERVICE, TRIGGER_SERVICE, SYNC_SERVICE ->
                reportsUp(port, starting ? "/q/health" : "/q/health/ready");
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

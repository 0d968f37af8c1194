package dev.showboard.launcher.frontdoor.forwarding;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.netty.Channels;
import dev.showboard.launcher.frontdoor.reception.Reception;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Ports;
import io.netty.channel.EventLoop;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpServerRequest;
import org.jspecify.annotations.Nullable;

/**
 * One service as the front door sees it. Each has its own connections, so a hung service holds up no other. Nothing is
 * queued or retried: a tap must never go out late or twice.
 */
public final class Upstream {
    // One for each connection that the public port can have, so that no crowd there leaves a device without.
    private static final int MAX_CONNECTIONS =
            Reception.Limits.SHIPPED.strangers() + Reception.Limits.SHIPPED.devices();
    private static final int CONNECT_TIMEOUT_MILLIS = 3000;

    // Left alone, Linux would hold up to 32 MB for each device that has stopped reading, unknown to the service.
    private static final int RECEIVE_BYTES = 256 << 10;

    private final Part part;
    private final HttpClient client;
    private final @Nullable EventLoop tunnels;

    /** Its WebSockets move to the thread {@code tunnels}, if given. */
    public Upstream(Vertx vertx, Part part, int port, @Nullable EventLoop tunnels) {
        this.part = part;
        this.tunnels = tunnels;
        this.client = vertx.createHttpClient(new HttpClientOptions()
                .setReceiveBufferSize(RECEIVE_BYTES)
                .setDefaultHost(Ports.LOOPBACK)
                .setDefaultPort(port)
                .setTcpNoDelay(true)
                .setConnectTimeout(CONNECT_TIMEOUT_MILLIS)
                .setMaxPoolSize(MAX_CONNECTIONS)
                .setMaxWaitQueueSize(0));
    }

    public void forward(HttpServerRequest request, RequestPath requested) {
        request.pause();
        client.request(request.method(), requested.uri())
                .onFailure(failure -> refuse(request, " is not running or is overloaded, so nothing was done."))
                .onSuccess(outgoing -> send(request, outgoing)
                        .onFailure(failure -> refuse(request, " did not answer, so the outcome is not known.")));
    }

    private Future<HttpClientResponse> send(HttpServerRequest request, HttpClientRequest outgoing) {
        // A service may refuse a large upload and close. The failed write must not discard its unread answer.
        Channels.of(outgoing.connection()).config().setAutoClose(false);
        // Failures arrive through the response's future; without a handler they would be logged as well.
        outgoing.exceptionHandler(failure -> {});
        Exchange.copyHeaders(request.headers(), outgoing.headers());
        if (request.response().closed()) {
            outgoing.reset();
            return outgoing.response();
        }
        request.response().closeHandler(gone -> outgoing.reset());
        return Tunnel.isRequested(request) ? Tunnel.open(request, outgoing, tunnels) : Exchange.run(request, outgoing);
    }

    private void refuse(HttpServerRequest request, String what) {
        Problems.send(request, ErrorCode.UNAVAILABLE.because(part + what));
    }
}

package dev.showboard.launcher.frontdoor.forwarding;

import dev.showboard.common.netty.Channels;
import io.netty.channel.Channel;
import io.netty.channel.EventLoop;
import io.vertx.core.Future;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.NetSocket;
import org.jspecify.annotations.Nullable;

/** Lets the service answer a WebSocket handshake, then copies the bytes both ways without reading them. */
public final class Tunnel {
    private static final int SWITCHING_PROTOCOLS = 101;

    private Tunnel() {}

    public static boolean isRequested(HttpServerRequest request) {
        return request.method().equals(HttpMethod.GET)
                && request.headers().contains(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET, true);
    }

    static Future<HttpClientResponse> open(
            HttpServerRequest request, HttpClientRequest outgoing, @Nullable EventLoop loop) {
        // Firefox sends "keep-alive, Upgrade", which Vert.x does not take for an upgrade.
        request.headers().set(HttpHeaders.CONNECTION, HttpHeaders.UPGRADE);
        request.resume();
        outgoing.headers().remove(HttpHeaders.CONTENT_LENGTH);
        return outgoing.putHeader(HttpHeaders.CONNECTION, HttpHeaders.UPGRADE)
                .putHeader(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET)
                .idleTimeout(Exchange.ANSWER_TIMEOUT_MILLIS)
                .connect()
                .onSuccess(answer -> {
                    if (answer.statusCode() == SWITCHING_PROTOCOLS) {
                        join(request, answer, loop);
                    } else {
                        // The handshake was never ended as a request, so its connection cannot be used again.
                        Exchange.relay(answer, request)
                                .onComplete(done -> outgoing.connection().close());
                    }
                });
    }

    private static void join(HttpServerRequest request, HttpClientResponse answer, @Nullable EventLoop loop) {
        Channel deviceChannel = Channels.of(request.connection());
        Channel serviceChannel = Channels.of(answer.request().connection());
        NetSocket service = answer.netSocket().pause();
        request.response().headers().addAll(answer.headers());
        request.toNetSocket()
                .onFailure(failure -> answer.request().connection().close())
                .onSuccess(device -> {
                    device.pipeTo(service)
                            .onComplete(done -> answer.request().connection().close());
                    service.pipeTo(device).onComplete(done -> device.close());
                    // A turn later the pipes have passed on what came with the handshake. If that has filled a channel,
                    // they may still hold some, and must stay.
                    deviceChannel.eventLoop().execute(() -> {
                        if (deviceChannel.isWritable() && serviceChannel.isWritable()) {
                            Splice.join(deviceChannel, serviceChannel, loop);
                        }
                    });
                });
    }
}

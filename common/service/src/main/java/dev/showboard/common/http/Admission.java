package dev.showboard.common.http;

import dev.showboard.common.answers.Connections;
import dev.showboard.common.answers.Unread;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.limits.Limit;
import dev.showboard.common.limits.Shares;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.concurrent.atomic.AtomicBoolean;

/** Holds each known device to its share of this service's requests and sockets, before anything is read or done for it. */
@Singleton
class Admission {
    private final Shares requests = new Shares(Limit.REQUESTS);
    private final Shares sockets = new Shares(Limit.SOCKETS);
    private final Unread unread;

    Admission(Unread unread) {
        this.unread = unread;
    }

    void register(@Observes Router router) {
        router.route().order(Gate.ORDER + 1).handler(this::admit);
    }

    static boolean isSocket(RoutingContext request) {
        return request.normalizedPath().endsWith("/live")
                && request.request().headers().contains(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET, true);
    }

    private void admit(RoutingContext request) {
        Channel channel = Connections.of(request.request());
        Holder caller = Gate.isPublic(request.normalizedPath()) ? null : Requests.holder(request);
        Connections.assign(channel, caller);
        if (caller != null) {
            Shares shares = isSocket(request) ? sockets : requests;
            Problem refusal = shares.tryTake(caller, 1);
            if (refusal != null) {
                ProblemResponses.send(request, refusal);
                return;
            }
            whenOver(request, channel, () -> shares.giveBack(caller, 1));
            request.addBodyEndHandler(written -> countUnread(channel));
        }
        request.next();
    }

    private static void whenOver(RoutingContext request, Channel channel, Runnable release) {
        AtomicBoolean over = new AtomicBoolean();
        Runnable once = () -> {
            if (over.compareAndSet(false, true)) {
                release.run();
            }
        };
        ChannelFutureListener onClose = closed -> once.run();
        var unused = channel.closeFuture().addListener(onClose);
        Runnable end = () -> {
            var unusedToo = channel.closeFuture().removeListener(onClose);
            once.run();
        };
        HttpServerResponse response = request.response();
        request.addEndHandler(ended -> {
            if (response.getStatusCode() != HttpResponseStatus.SWITCHING_PROTOCOLS.code()) {
                end.run();
            }
        });
        // A stream has a limit of its own, and must not use up its device's taps.
        request.addHeadersEndHandler(head -> {
            if (MediaType.SERVER_SENT_EVENTS.equals(response.headers().get(HttpHeaders.CONTENT_TYPE))) {
                end.run();
            }
        });
    }

    // A request is over once its answer has been handed to the connection, whether or not anyone reads it.
    private void countUnread(Channel channel) {
        channel.eventLoop().execute(() -> {
            if (channel.isActive() && !channel.isWritable()) {
                Unread.Load load = new Unread.Load(channel.bytesBeforeWritable());
                unread.holdUntil(channel.pipeline().firstContext().writeAndFlush(Unpooled.EMPTY_BUFFER), load);
            }
        });
    }
}

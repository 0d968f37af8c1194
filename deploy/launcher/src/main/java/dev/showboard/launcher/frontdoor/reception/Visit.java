package dev.showboard.launcher.frontdoor.reception;

import dev.showboard.common.netty.Channels;
import io.netty.channel.Channel;
import io.netty.channel.EventLoop;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One connection to the public port. It is a stranger's until a request shows a token, and again when one shows none
 * or is answered 401: a proxy sends everyone's requests down the same connections. A stranger gets one request.
 */
@SuppressWarnings("FutureReturnValueIgnored")
final class Visit {
    private final Channel channel;
    private final EventLoop loop;
    private final Object address;
    private final Reception reception;

    /** What made this a device's connection, or null while it is a stranger's. */
    private Reception.@Nullable Shown accepted;

    private @Nullable Future<?> deadline;
    private boolean over;

    Visit(Channel channel, Reception reception) {
        this.channel = channel;
        this.loop = channel.eventLoop();
        this.address = channel.remoteAddress() instanceof InetSocketAddress peer ? peer.getAddress() : channel;
        this.reception = reception;
    }

    void begin() {
        // A trigger socket moves to the taps' thread, and ends there.
        channel.closeFuture().addListener(closed -> {
            if (loop.inEventLoop()) {
                end();
            } else if (!loop.isShuttingDown()) {
                loop.execute(this::end);
            }
        });
        restrict();
    }

    /** False for a request that was sent behind the connection's last. */
    boolean admit(HttpServerRequest request) {
        if (over) {
            return false;
        }
        identify(Reception.Shown.by(request));
        if (accepted == null) {
            request.end().onSuccess(asked -> {
                if (!over) {
                    allow(reception.limits.toRead());
                }
            });
        }
        request.response().headersEndHandler(answering -> beforeAnswer(request));
        return true;
    }

    private void identify(Reception.Shown shown) {
        if (shown.equals(accepted)) {
            return;
        }
        Optional<UUID> device = reception.deviceOf(shown);
        if (device.isPresent()) {
            release(shown, device.get());
        } else if (accepted != null) {
            restrict();
        }
    }

    private void beforeAnswer(HttpServerRequest request) {
        HttpServerResponse response = request.response();
        if (accepted != null && response.getStatusCode() == 401 && !over) {
            restrict();
        }
        if (accepted == null) {
            over = true;
            response.putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE).bodyEndHandler(answered -> {
                // Closing with bytes unread resets the connection, so a caller that is still sending has its deadline.
                if (request.isEnded()) {
                    request.connection().close();
                } else {
                    request.end().onSuccess(asked -> request.connection().close());
                }
            });
        }
    }

    private void restrict() {
        accepted = null;
        channel.pipeline().addFirst(new ReadLimit(reception.limits.bytes()));
        allow(reception.limits.toAsk());
        reception.devices.leave(this);
        reception.strangers.enter(this, address).ifPresent(Visit::cut);
    }

    private void release(Reception.Shown shown, UUID device) {
        if (accepted == null) {
            channel.pipeline().remove(ReadLimit.class);
        }
        accepted = shown;
        cancelDeadline();
        reception.strangers.leave(this);
        reception.devices.enter(this, device).ifPresent(Visit::cut);
    }

    private void allow(Duration time) {
        cancelDeadline();
        deadline = loop.schedule(this::cut, time.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void cancelDeadline() {
        if (deadline != null) {
            deadline.cancel(false);
        }
    }

    private void cut() {
        Channels.cut(channel);
    }

    private void end() {
        over = true;
        cancelDeadline();
        reception.strangers.leave(this);
        reception.devices.leave(this);
    }
}

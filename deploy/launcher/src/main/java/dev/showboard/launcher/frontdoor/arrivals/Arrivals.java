package dev.showboard.launcher.frontdoor.arrivals;

import dev.showboard.common.netty.Channels;
import dev.showboard.common.threads.Stalls;
import dev.showboard.common.threads.SteadyClock;
import io.netty.channel.Channel;
import io.netty.channel.EventLoop;
import io.netty.util.AttributeKey;
import io.vertx.core.http.HttpServerRequest;

/** Tells trigger-service when a tap came and how long it may have waited here, so that a late one is refused. */
public final class Arrivals {
    public static final String RECEIVED_AT = "Showboard-Received-At";

    // Over TLS a connection's first request stays with its sender until the handshake is through.
    private static final long TLS_HANDSHAKE_MILLIS = 1_000;
    private static final AttributeKey<Boolean> USED = AttributeKey.valueOf(Arrivals.class, "used");

    private final Stalls stalls = new Stalls(new SteadyClock()::now);

    public void watch(EventLoop loop) {
        stalls.watch(loop);
    }

    /** Replaces whatever the device itself claimed. */
    public void stamp(HttpServerRequest request) {
        boolean followsHandshake =
                request.isSSL() && Channels.of(request.connection()).attr(USED).getAndSet(true) == null;
        long held = stalls.heldMillis(followsHandshake ? TLS_HANDSHAKE_MILLIS : 0);
        request.headers()
                .set(RECEIVED_AT, String.valueOf(System.currentTimeMillis()))
                .set(Stalls.HELD_HEADER, String.valueOf(held));
    }

    /** Call with a trigger socket's handshake, before it is answered. */
    public void noteStallsOn(HttpServerRequest handshake) {
        Channel channel = Channels.of(handshake.connection());
        // A handshake that was refused leaves its connection open for another.
        if (channel.pipeline().get(StallNotes.class) == null) {
            Channels.intercept(channel, new StallNotes(stalls::heldMillis));
        }
    }
}

package dev.showboard.launcher.frontdoor.reception;

import dev.showboard.common.netty.Channels;
import io.netty.channel.Channel;
import io.netty.util.AttributeKey;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;

/** Keeps the public port's connections within bounds: those of strangers by address, and those of devices by device. */
public final class Reception {
    /**
     * The most connections of each kind, and what a stranger may use.
     *
     * @param bytes what is read from a stranger: room for a TLS handshake and one whole record
     * @param toAsk from the start of a stranger's connection to the end of its request
     * @param toRead from there to the end of the answer
     */
    public record Limits(int strangers, int devices, int bytes, Duration toAsk, Duration toRead) {
        public static final Limits SHIPPED =
                new Limits(1_024, 8_192, 32 << 10, Duration.ofSeconds(5), Duration.ofSeconds(30));
    }

    private static final AttributeKey<Visit> VISIT = AttributeKey.valueOf(Reception.class, "visit");

    final Limits limits;
    final Signatures signatures;
    final Crowd<Visit> strangers;
    final Crowd<Visit> devices;

    public Reception(Limits limits, Signatures signatures) {
        this.limits = limits;
        this.signatures = signatures;
        this.strangers = new Crowd<>(limits.strangers());
        this.devices = new Crowd<>(limits.devices());
    }

    public void greet(Channel channel) {
        var visit = new Visit(channel, this);
        channel.attr(VISIT).set(visit);
        visit.begin();
    }

    /** Passes on each request of a greeted connection, unless the connection has had its last. */
    public Handler<HttpServerRequest> before(Handler<HttpServerRequest> next) {
        return request -> {
            if (Channels.of(request.connection()).attr(VISIT).get().admit(request)) {
                next.handle(request);
            }
        };
    }
}

package dev.showboard.launcher.frontdoor.reception;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.netty.Channels;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.cookie.Cookie;
import io.netty.handler.codec.http.cookie.ServerCookieDecoder;
import io.netty.util.AttributeKey;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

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

    /** The headers that may hold a token. */
    record Shown(@Nullable String authorization, @Nullable String cookies) {
        static Shown by(HttpServerRequest request) {
            return new Shown(request.getHeader(HttpHeaders.AUTHORIZATION), request.getHeader(HttpHeaders.COOKIE));
        }
    }

    private static final String BEARER = "Bearer ";
    private static final AttributeKey<Visit> VISIT = AttributeKey.valueOf(Reception.class, "visit");

    final Limits limits;
    final Crowd<Visit> strangers;
    final Crowd<Visit> devices;
    private final Tokens tokens;
    private final String cookieName;

    public Reception(Limits limits, Tokens tokens) {
        this.limits = limits;
        this.tokens = tokens;
        this.cookieName = tokens.cookieName();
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

    /** Which device signed a request, looking where the services do. Whether it is revoked is for them to say. */
    Optional<UUID> deviceOf(Shown shown) {
        return Optional.ofNullable(shown.authorization())
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip())
                .or(() -> Optional.ofNullable(shown.cookies()).flatMap(this::ownCookie))
                .flatMap(tokens::verify)
                .map(Device::id);
    }

    private Optional<String> ownCookie(String header) {
        return ServerCookieDecoder.LAX.decodeAll(header).stream()
                .filter(cookie -> cookie.name().equals(cookieName))
                .map(Cookie::value)
                .findFirst();
    }
}

package dev.showboard.launcher.frontdoor.reception;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Tokens;
import io.netty.handler.codec.http.cookie.Cookie;
import io.netty.handler.codec.http.cookie.ServerCookieDecoder;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Tells which device signed a request, looking where the services do. Whether it is revoked is for them to say. */
public final class Signatures {
    private static final String BEARER = "Bearer ";

    private final Tokens tokens;
    private final String cookieName;

    public Signatures(Tokens tokens) {
        this.tokens = tokens;
        this.cookieName = tokens.cookieName();
    }

    /** The headers that may hold a token. */
    record Shown(@Nullable String authorization, @Nullable String cookies) {
        static Shown by(HttpServerRequest request) {
            return new Shown(request.getHeader(HttpHeaders.AUTHORIZATION), request.getHeader(HttpHeaders.COOKIE));
        }
    }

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

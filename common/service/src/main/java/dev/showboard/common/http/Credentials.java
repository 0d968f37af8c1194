package dev.showboard.common.http;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.revocation.Revocations;
import io.netty.handler.codec.http.cookie.Cookie;
import io.netty.handler.codec.http.cookie.ServerCookieDecoder;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds who is asking from the headers of a request or a socket's handshake: a bearer token, or else the cookie. */
@Singleton
public class Credentials {
    private static final String BEARER = "Bearer ";

    private final Tokens tokens;
    private final String cookieName;
    private final Revocations revocations;

    @FunctionalInterface
    public interface Headers {
        @Nullable
        String get(String name);
    }

    Credentials(Tokens tokens, Revocations revocations) {
        this.tokens = tokens;
        this.revocations = revocations;
        this.cookieName = tokens.cookieName();
    }

    public Device deviceOf(Headers headers) {
        Device device = holderOf(headers);
        revocations.requireValid(device);
        return device;
    }

    /** Whose token it is, revoked or not. */
    Device holderOf(Headers headers) {
        return bearerToken(headers)
                .or(() -> cookieToken(headers))
                .flatMap(tokens::verify)
                .orElseThrow(() -> ErrorCode.UNAUTHENTICATED.because(
                        "Open a sign-in link, or send a valid token as Authorization: Bearer TOKEN."));
    }

    public static Optional<String> bearerToken(Headers headers) {
        return Optional.ofNullable(headers.get("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    private Optional<String> cookieToken(Headers headers) {
        return Stream.ofNullable(headers.get("Cookie"))
                .flatMap(header -> ServerCookieDecoder.LAX.decodeAll(header).stream())
                .filter(cookie -> cookie.name().equals(cookieName))
                .map(Cookie::value)
                .findFirst();
    }
}

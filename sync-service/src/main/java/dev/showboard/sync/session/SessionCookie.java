package dev.showboard.sync.session;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.errors.ErrorCode;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;

/** The cookie in which a browser keeps its token, out of reach of scripts and of other sites. */
@Singleton
class SessionCookie {
    // The longest life that browsers grant.
    private static final long LIFE_SECONDS = TimeUnit.DAYS.toSeconds(400);

    private final Tokens tokens;

    SessionCookie(Tokens tokens) {
        this.tokens = tokens;
    }

    String signedIn(Device device, boolean overTls) {
        if (Admins.isInternal(device)) {
            throw ErrorCode.FORBIDDEN.because("Showboard's own token cannot sign a browser in.");
        }
        return header(tokens.issue(device), LIFE_SECONDS) + (overTls ? "; Secure" : "");
    }

    String signedOut() {
        return header("", 0);
    }

    // Lax, not Strict: a link to a board that is opened from a mail or a QR code must find the browser signed in.
    private String header(String token, long seconds) {
        return tokens.cookieName() + "=" + token + "; Max-Age=" + seconds + "; Path=/; HttpOnly; SameSite=Lax";
    }
}

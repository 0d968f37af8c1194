package dev.showboard.common.http;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;

/** The Content-Security-Policy of every answer. */
public final class ContentPolicy {
    public static final String HEADER = "Content-Security-Policy";
    public static final String OWN_FILES =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
                    + "worker-src 'self'; manifest-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private ContentPolicy() {}

    /** Also allows a style element with exactly this text. */
    public static String allowingStyle(String style) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(style.getBytes(StandardCharsets.UTF_8));
            return OWN_FILES.replace(
                    "style-src 'self'",
                    "style-src 'self' 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}

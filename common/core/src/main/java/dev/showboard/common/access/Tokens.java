package dev.showboard.common.access;

import dev.showboard.common.json.Json;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Signs and checks tokens with the installation's key, so that no service has to ask another. A token is its claims as
 * JSON, a point, and their HMAC-SHA256, both in base64url. The purpose is signed too, so a sign-in code is no token.
 */
public final class Tokens {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int MIN_KEY_LENGTH = 32;

    private final SecretKeySpec key;

    public record Claims(Device device, @Nullable Instant expires) {}

    public Tokens(String key) {
        if (key.length() < MIN_KEY_LENGTH) {
            throw new IllegalArgumentException(
                    "The token key must be at least " + MIN_KEY_LENGTH + " characters long.");
        }
        this.key = new SecretKeySpec(key.getBytes(StandardCharsets.UTF_8), ALGORITHM);
    }

    public String issue(Device device) {
        return sign("access", new Claims(device, null));
    }

    /** Only showboardctl signs tokens that expire, for its own requests. No clock can sign a device out. */
    public Optional<Device> verify(String token) {
        return claims("access", token)
                .filter(claims -> claims.expires() == null || Instant.now().isBefore(claims.expires()))
                .map(Claims::device);
    }

    public String signInCode(Device device, Instant expires) {
        return sign("sign-in", new Claims(device, expires));
    }

    public Optional<Device> verifySignInCode(String code, Instant now) {
        return claims("sign-in", code)
                .filter(claims -> claims.expires() != null && now.isBefore(claims.expires()))
                .map(Claims::device);
    }

    /** Browsers share cookies between ports, so two installations on one machine need different names. */
    public String cookieName() {
        return "showboard_" + HexFormat.of().formatHex(mac("cookie"), 0, 4);
    }

    private String sign(String purpose, Claims claims) {
        String payload = encode(Json.write(claims).getBytes(StandardCharsets.UTF_8));
        return payload + "." + signature(purpose, payload);
    }

    private Optional<Claims> claims(String purpose, String token) {
        int point = token.indexOf('.');
        if (point < 0) {
            return Optional.empty();
        }
        String payload = token.substring(0, point);
        byte[] given = token.substring(point + 1).getBytes(StandardCharsets.UTF_8);
        if (!MessageDigest.isEqual(signature(purpose, payload).getBytes(StandardCharsets.UTF_8), given)) {
            return Optional.empty();
        }
        return Optional.of(
                Json.read(new String(Base64.getUrlDecoder().decode(payload), StandardCharsets.UTF_8), Claims.class));
    }

    private String signature(String purpose, String payload) {
        return encode(mac(purpose + "." + payload));
    }

    private byte[] mac(String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return mac.doFinal(text.getBytes(StandardCharsets.UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}

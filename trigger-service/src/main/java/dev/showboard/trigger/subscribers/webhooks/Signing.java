package dev.showboard.trigger.subscribers.webhooks;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.showboard.common.json.Field;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Secrets and signatures, as Standard Webhooks specifies them. */
final class Signing {
    private static final String PREFIX = "whsec_";
    private static final String ALGORITHM = "HmacSHA256";

    private Signing() {}

    static String newSecret() {
        byte[] key = new byte[32];
        new SecureRandom().nextBytes(key);
        return PREFIX + Base64.getEncoder().encodeToString(key);
    }

    record Secret(String text) {
        @JsonCreator
        static Secret from(Field field) {
            String secret = field.text();
            try {
                if (secret.startsWith(PREFIX) && key(secret).length >= 24 && key(secret).length <= 64) {
                    return new Secret(secret);
                }
            } catch (IllegalArgumentException e) {
                // Said below.
            }
            throw field.invalid("must be whsec_ followed by 24 to 64 bytes in base64");
        }
    }

    static String signature(String secret, String id, long seconds, String body) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key(secret), ALGORITHM));
            byte[] signed = (id + "." + seconds + "." + body).getBytes(StandardCharsets.UTF_8);
            return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] key(String secret) {
        return Base64.getDecoder().decode(secret.substring(PREFIX.length()));
    }
}

package dev.showboard.launcher.folder;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;

/** The installation's keys, made at the first start. */
public record Secrets(String tokenKey, String postgresPassword) {
    public Secrets {
        Objects.requireNonNull(tokenKey);
        Objects.requireNonNull(postgresPassword);
    }

    static Secrets generate() {
        return new Secrets(randomHex(32), randomHex(32));
    }

    static String randomHex(int bytes) {
        byte[] random = new byte[bytes];
        new SecureRandom().nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    /** Derived one way from the administrator's, so a service's password opens nothing but its own database. */
    public String passwordOf(String database) {
        return DigestUtils.sha256Hex(database + ":" + postgresPassword);
    }

    @Override
    public String toString() {
        return "Secrets[hidden]";
    }
}

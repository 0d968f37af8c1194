package dev.showboard.launcher.parts;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.HexFormat;
import java.util.Locale;

/** The processes of an installation. */
public enum Part {
    POSTGRES,
    KAFKA,
    FRONT_DOOR,
    SHOW_OBJECT_SERVICE,
    BOARD_SERVICE,
    TRIGGER_SERVICE,
    SYNC_SERVICE;

    /** The least that makes this part answer on its port. */
    public byte[] greeting() {
        return switch (this) {
            // SSLRequest: its length and its code. PostgreSQL answers it before any sign-in.
            case POSTGRES -> HexFormat.of().parseHex("00000008" + "04d2162f");
            // ApiVersions: its length, key 18, version 0, a correlation id and an empty client id.
            case KAFKA -> HexFormat.of().parseHex("0000000a" + "0012" + "0000" + "00000001" + "0000");
            default -> "GET /q/health/live HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n".getBytes(US_ASCII);
        };
    }

    /** The name in status.json, logs and messages. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

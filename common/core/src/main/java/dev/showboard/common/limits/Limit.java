package dev.showboard.common.limits;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How much a device, a show and the installation may each have of something; 0 where there is no such limit. The last
 * fifth of a shared limit is kept for small users: there, nobody may hold more than is still free.
 */
public enum Limit {
    SHOWS("shows", Kind.STORED, 0, 0, 2_000, "Export and delete shows that are no longer played."),
    OBJECT_BYTES(
            "the size of objects",
            Kind.STORED_BYTES,
            0,
            64 << 20,
            90 << 20,
            "Delete objects, or some of their messages."),
    BOARDS("boards", Kind.STORED, 0, 2_000, 20_000, "Delete boards that are no longer used."),
    TILES("tiles", Kind.STORED, 0, 500_000, 750_000, "Delete tiles or boards that are no longer used."),
    CONSOLES("consoles", Kind.STORED, 0, 100, 500, "Delete consoles that are no longer used."),
    DEVICES("devices", Kind.STORED, 0, 0, 5_000, "Revoke devices that are no longer used."),
    REQUESTS("requests under way", Kind.PASSING, 500, 1_000, 2_000, "Wait for some to be answered."),
    SOCKETS("open sockets", Kind.PASSING, 500, 1_000, 2_000, "Close some."),
    STREAMS("open event streams", Kind.PASSING, 500, 750, 1_000, "Close some, or read from Kafka."),
    UPLOAD_BYTES("uploads under way", Kind.UPLOAD_BYTES, 101 << 20, 64 << 20, 160 << 20, "Try again shortly."),
    TAP_UPLOAD_BYTES(
            "bodies under way to trigger-service", Kind.UPLOAD_BYTES, 2 << 20, 4 << 20, 8 << 20, "Try again shortly."),
    DOWNLOAD_BYTES(
            "downloads under way", Kind.PASSING_BYTES, 1L << 30, 1_536L << 20, 2L << 30, "Wait for some to end."),
    TRIGGER_ID_BYTES(
            "the last ten minutes' trigger ids", Kind.PASSING_BYTES, 13 << 20, 17 << 20, 24 << 20, "Send fewer taps."),
    WAITING_TAP_BYTES("taps that wait for the history", Kind.PASSING_BYTES, 0, 0, 40 << 20, "Check PostgreSQL.");

    private enum Kind {
        STORED(ErrorCode.TOO_LARGE, false),
        STORED_BYTES(ErrorCode.TOO_LARGE, true),
        PASSING(ErrorCode.TOO_MANY_REQUESTS, false),
        PASSING_BYTES(ErrorCode.TOO_MANY_REQUESTS, true),
        UPLOAD_BYTES(ErrorCode.UNAVAILABLE, true);

        final ErrorCode code;
        final boolean inBytes;

        Kind(ErrorCode code, boolean inBytes) {
            this.code = code;
            this.inBytes = inBytes;
        }
    }

    private final String subject;
    private final Kind kind;
    private final long device;
    private final long show;
    private final long installation;
    private final String advice;

    Limit(String subject, Kind kind, long device, long show, long installation, String advice) {
        this.subject = subject;
        this.kind = kind;
        this.device = device;
        this.show = show;
        this.installation = installation;
        this.advice = advice;
    }

    /** The part of a shared limit that anyone may fill. */
    private static long openPartOf(long limit) {
        return limit - limit / 5;
    }

    /** Whether there is room under a shared limit. Both amounts include what is being asked for. */
    private static boolean leavesRoom(long limit, long total, long own) {
        return total <= openPartOf(limit) || own <= limit - total;
    }

    /** As a refusal names it. */
    public String subject() {
        return subject;
    }

    public long forDevice() {
        return device;
    }

    public long forShow() {
        return show;
    }

    public long forInstallation() {
        return installation;
    }

    /** For what only an admin of the whole venue adds. The count includes the new one. */
    public void requireInAll(long count) {
        if (count > installation) {
            throw refusal(installation, "the installation");
        }
    }

    /** For what a show keeps. Both amounts include its growth. */
    public void requireForShow(long ofShow, long inAll) {
        if (ofShow > show) {
            throw refusal(show, "a show");
        }
        if (!leavesRoom(installation, inAll, ofShow)) {
            throw refusal(installation, "the installation, whose last fifth is kept for smaller shows");
        }
    }

    /** For what a device holds. The amounts include what it asks for, and {@code ofShow} is 0 if it has no show. */
    @Nullable
    Problem refusalFor(long ofDevice, long ofShow, long inAll) {
        if (device > 0 && ofDevice > device) {
            return refusal(device, "a device");
        }
        if (show > 0 && !leavesRoom(show, ofShow, ofDevice)) {
            return refusal(show, "a show's devices, whose last fifth is kept for those that use less");
        }
        return leavesRoom(installation, inAll, ofDevice)
                ? null
                : refusal(installation, "the installation, whose last fifth is kept for devices that use less");
    }

    /** Such as "2,000" or "64 MB". */
    public String inWords(long amount) {
        return kind.inBytes
                ? String.format(Locale.ROOT, "%,d MB", amount >> 20)
                : String.format(Locale.ROOT, "%,d", amount);
    }

    private Problem refusal(long limit, String scope) {
        return kind.code.because(
                "This would pass the limit on " + subject + ": " + inWords(limit) + " for " + scope + ". " + advice);
    }
}

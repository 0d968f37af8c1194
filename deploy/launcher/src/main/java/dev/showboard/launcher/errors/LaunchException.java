package dev.showboard.launcher.errors;

/** Showboard cannot start. The message is one line that a person can act on. */
public final class LaunchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LaunchException(String message) {
        super(message);
    }

    public LaunchException(String message, Throwable cause) {
        super(message, cause);
    }

    /** For quoting a cause, whose own message may run to several lines. */
    public static String firstLine(String text) {
        return text.lines().findFirst().orElse("");
    }
}

package dev.showboard.common.drivers;

/** What one message from a console says. */
public sealed interface Report {
    /** It is there. {@code told} has the settings that follow from how it says so. */
    record Heartbeat(Settings told) implements Report {}

    record CommandLine(String text) implements Report {}

    record Played(Effect.OnOne effect) implements Report {}

    /** Nothing that Showboard follows. It is routine if the console repeats it without end. */
    record Other(boolean routine) implements Report {}
}

package dev.showboard.common.drivers.hog;

/** The addresses on which a Hog reports, other than those of {@link Playback}. */
public final class HogReports {
    public static final String HEARTBEAT = "/hog/system/time";
    public static final String COMMAND_LINE = "/hog/status/commandline";

    private HogReports() {}
}

package dev.showboard.common.drivers;

import java.time.LocalTime;
import java.util.List;

/** A model of a console, as far as Showboard can reach it, with the flaws that its sources describe. Not thread-safe. */
public interface Simulation {
    record State(String commandLine, String lastEntered, List<String> keysDown, List<Playback> playbacks) {}

    /** The kind of desk that it plays. */
    String model();

    /** Gives what the console reports in return. */
    List<OscMessage> receive(OscMessage message);

    /** What the console says by itself, once a second. */
    List<OscMessage> beat(LocalTime now);

    State state();

    /** Limits the playbacks that it remembers. */
    void holdAtMost(int playbacks);
}

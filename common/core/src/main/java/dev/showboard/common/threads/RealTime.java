package dev.showboard.common.threads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Linux's real-time scheduling, without which a thread that wakes may wait several milliseconds for a core. */
public final class RealTime {
    private RealTime() {}

    /**
     * Asks for it for the calling thread, and not for the threads that this one starts. Where the system or the user's
     * limits refuse, the thread stays ordinary. So it does on a single core, which a flood would take from everything else.
     */
    public static void request() {
        if (Runtime.getRuntime().availableProcessors() < 2) {
            return;
        }
        try {
            Path thread = Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName();
            new ProcessBuilder("chrt", "--fifo", "--reset-on-fork", "--pid", "1", thread.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException notOnThisSystem) {
            // Taps work all the same.
        }
    }
}

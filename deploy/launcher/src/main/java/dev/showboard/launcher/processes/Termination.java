package dev.showboard.launcher.processes;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Ends processes: politely first, then by force. */
public final class Termination {
    // A JVM writes its class archive as it exits, which for four at once on a busy machine takes over 35 s.
    private static final Duration PATIENCE = Duration.ofSeconds(Jvm.RECORDING_CLASSES ? 180 : 15);
    private static final Duration POLL = Duration.ofMillis(25);

    private Termination() {}

    public static void end(List<ProcessHandle> processes) {
        processes.forEach(ProcessHandle::destroy);
        awaitEnd(processes);
        processes.forEach(ProcessHandle::destroyForcibly);
        awaitEnd(processes);
    }

    private static void awaitEnd(List<ProcessHandle> processes) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (processes.stream().anyMatch(Termination::isRunning) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** A zombie that nobody reaps counts as alive for ever, but it has no command any more. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}

package dev.showboard.launcher.supervision;

import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.processes.Program;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Keeps one part running, on a thread of its own. */
public final class Supervisor {
    /** Called on the supervisor's threads. */
    public interface Listener {
        void started(Part part, long pid);

        /** Returns whether to end the process, which then counts as failed. */
        boolean hung(Part part, Duration silence);

        /** The process ended unasked, or could not start. Returns whether to start it again. */
        boolean failed(Part part, String reason);
    }

    private final Part part;
    private final Program program;
    private final Watchdog watchdog;
    private final Listener listener;
    private final CompletableFuture<Boolean> stopRequested = new CompletableFuture<>();
    private final CompletableFuture<Boolean> finished = new CompletableFuture<>();

    private Supervisor(Part part, Program program, int port, Listener listener) {
        this.part = part;
        this.program = program;
        this.watchdog = new Watchdog(part, port, Duration.ofSeconds(1));
        this.listener = listener;
    }

    public static Supervisor start(Part part, Program program, int port, Listener listener) {
        var supervisor = new Supervisor(part, program, port, listener);
        new Thread(supervisor::supervise, part.toString()).start();
        return supervisor;
    }

    /** Completes once the process is gone and will not be started again. */
    public CompletableFuture<Boolean> stop() {
        stopRequested.complete(true);
        return finished;
    }

    private void supervise() {
        try {
            var backoff = new Backoff();
            while (!stopRequested.isDone()) {
                long began = System.nanoTime();
                String reason = runOnce();
                if (stopRequested.isDone() || !listener.failed(part, reason)) {
                    return;
                }
                Duration pause = backoff.after(Duration.ofNanos(System.nanoTime() - began));
                stopRequested
                        .copy()
                        .completeOnTimeout(false, pause.toMillis(), TimeUnit.MILLISECONDS)
                        .join();
            }
        } finally {
            finished.complete(true);
        }
    }

    private void watch(Process process, CompletableFuture<?> over, CompletableFuture<Boolean> hung) {
        try {
            watchdog.watch(process, over)
                    .filter(silence -> listener.hung(part, silence))
                    .ifPresent(silence -> hung.complete(true));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    // It would not heed a request. Its children go too, since PostgreSQL does not start while one of them is left.
    private static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    /** Returns why the process is no longer running. */
    private String runOnce() {
        Program.Running running;
        try {
            running = program.start();
        } catch (IOException | RuntimeException e) {
            return String.valueOf(e.getMessage());
        }
        try {
            listener.started(part, running.process().pid());
            CompletableFuture<?> over =
                    CompletableFuture.anyOf(running.process().onExit(), stopRequested);
            // On a thread of its own, so that an exit or a stop is never kept waiting by a question.
            var hung = new CompletableFuture<Boolean>();
            var watching = new Thread(() -> watch(running.process(), over, hung), part + "-watchdog");
            watching.setDaemon(true);
            watching.start();
            CompletableFuture.anyOf(over, hung).join();
            if (hung.isDone()) {
                kill(running.process());
                return part + " had stopped answering.";
            }
        } finally {
            running.stop().run();
        }
        return part + " exited with status " + running.process().onExit().join().exitValue() + ".";
    }
}

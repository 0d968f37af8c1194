package dev.showboard.launcher.up;

import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.supervision.Supervisor;
import dev.showboard.launcher.vitals.Finding;
import dev.showboard.launcher.vitals.Findings;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Until the installation is ready, a part that keeps failing ends the start. After that it is never given up on. */
final class RestartPolicy implements Supervisor.Listener {
    private static final int ATTEMPTS_AT_START = 3;

    private final StatusFile status;
    private final Layout layout;
    private final Findings findings;
    private final boolean restart;
    private final AtomicInteger hangs = new AtomicInteger();
    private final Set<Part> everStarted = EnumSet.noneOf(Part.class);
    private final Map<Part, Integer> failuresAtStart = new EnumMap<>(Part.class);
    private @Nullable String fatal;
    private boolean ready;

    RestartPolicy(StatusFile status, Layout layout, Findings findings, boolean restart) {
        this.status = status;
        this.layout = layout;
        this.restart = restart;
        this.findings = findings;
        findings.counter("hangs", "Parts that were restarted because they had stopped answering.", hangs::get);
    }

    @Override
    public synchronized void started(Part part, long pid) {
        everStarted.add(part);
        status.started(part, pid);
    }

    @Override
    public boolean hung(Part part, Duration silence) {
        if (restart) {
            hangs.incrementAndGet();
            String problem = part + " did not answer for " + silence.toSeconds() + " seconds, and was restarted.";
            String advice = "If this happens again, read its log, and check the server's memory and disk.";
            findings.raiseFor(Duration.ofHours(1), "hung " + part, Finding.warning(problem, advice));
        }
        return restart;
    }

    @Override
    public synchronized boolean failed(Part part, String reason) {
        status.exited(part);
        String log = layout.log(part).toString();
        String explained = reason.contains(log) ? reason : reason + " See " + log;
        if (ready) {
            System.out.println((restart ? "Restarting: " : "Not restarting: ") + explained);
            return restart;
        }
        if (failuresAtStart.merge(part, 1, Integer::sum) < ATTEMPTS_AT_START) {
            return true;
        }
        if (fatal == null) {
            fatal = explained;
        }
        return false;
    }

    synchronized boolean hasStarted(Part part) {
        return everStarted.contains(part);
    }

    synchronized void throwIfGivenUp() {
        if (fatal != null) {
            throw new LaunchException(fatal);
        }
    }

    synchronized void becomeReady() {
        throwIfGivenUp();
        ready = true;
    }
}

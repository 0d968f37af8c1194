package dev.showboard.common.async;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;

/** A starting service's wait for a server, as its log tells it. One thread waits, and any may ask how long. */
public final class Wait {
    private static final Logger LOG = Logger.getLogger(Wait.class);
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long REMINDER = TimeUnit.MINUTES.toNanos(1);

    private final String server;
    private String reason = "";
    private long loggedAt;
    private volatile long since;
    private volatile boolean waiting;

    public Wait(String server) {
        this.server = server;
    }

    /** Blocks until the next attempt is due. */
    public void failed(String why) {
        long now = System.nanoTime();
        if (!waiting) {
            since = now;
        }
        if (!waiting || !why.equals(reason) || now - loggedAt > REMINDER) {
            LOG.warnf("Waiting for %s: %s", server, why);
            reason = why;
            loggedAt = now;
        }
        waiting = true;
        LockSupport.parkNanos(PAUSE);
    }

    public void end() {
        if (waiting) {
            LOG.infof("No longer waiting for %s.", server);
        }
        waiting = false;
    }

    public boolean hasLasted(Duration time) {
        return waiting && System.nanoTime() - since >= time.toNanos();
    }
}

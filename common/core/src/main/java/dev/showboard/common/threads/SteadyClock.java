package dev.showboard.common.threads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Milliseconds since 1970 as they were at start, counted on steadily. Unlike {@link System#nanoTime} it counts the time
 * for which the machine was suspended, and unlike the wall clock it cannot be set back.
 */
public final class SteadyClock {
    // Less than this between the wall clock and the running one is rounding.
    private static final long JUMP_MILLIS = 50;

    private final LongSupplier running;
    private final LongSupplier wall;
    private final Supplier<OptionalLong> uptime;
    private final long origin;
    private volatile long wallLead;
    private volatile long asleep;
    private OptionalLong uptimeLead;

    public SteadyClock() {
        this(() -> Math.floorDiv(System.nanoTime(), 1_000_000), System::currentTimeMillis, SteadyClock::linuxUptime);
    }

    /** All in milliseconds. {@code running} stops in a suspend; {@code uptime} does not, but is slow to read. */
    SteadyClock(LongSupplier running, LongSupplier wall, Supplier<OptionalLong> uptime) {
        this.running = running;
        this.wall = wall;
        this.uptime = uptime;
        this.origin = readWallLead();
        this.wallLead = origin;
        this.uptimeLead = readUptimeLead();
    }

    public long now() {
        long ran = running.getAsLong();
        if (Math.abs(wall.getAsLong() - ran - wallLead) > JUMP_MILLIS) {
            explainJump();
        }
        return origin + ran + asleep;
    }

    // Either the machine slept or its clock was set. With no uptime to tell which, it slept: that only refuses a tap.
    private synchronized void explainJump() {
        long lead = readWallLead();
        long jump = lead - wallLead;
        if (Math.abs(jump) <= JUMP_MILLIS) {
            return;
        }
        OptionalLong before = uptimeLead;
        uptimeLead = readUptimeLead();
        long slept = before.isPresent() && uptimeLead.isPresent() ? uptimeLead.getAsLong() - before.getAsLong() : jump;
        asleep += slept > JUMP_MILLIS ? slept : 0;
        // Last, so that no other thread skips the explanation before it is in force.
        wallLead = lead;
    }

    // A pause between reading the two clocks would pass for a jump.
    private long readWallLead() {
        while (true) {
            long ran = running.getAsLong();
            long lead = wall.getAsLong() - ran;
            if (running.getAsLong() - ran <= 1) {
                return lead;
            }
        }
    }

    private OptionalLong readUptimeLead() {
        OptionalLong up = uptime.get();
        return up.isPresent() ? OptionalLong.of(up.getAsLong() - running.getAsLong()) : up;
    }

    private static OptionalLong linuxUptime() {
        try {
            String seconds = Files.readString(Path.of("/proc/uptime")).split(" ", 2)[0];
            return OptionalLong.of(Math.round(Double.parseDouble(seconds) * 1_000));
        } catch (IOException | NumberFormatException notOnThisSystem) {
            return OptionalLong.empty();
        }
    }
}

package dev.showboard.launcher.supervision;

import java.time.Duration;

/** The pause before a restart: short at first, and longer while a process keeps failing. */
final class Backoff {
    private static final Duration FIRST = Duration.ofMillis(250);
    private static final Duration LONGEST = Duration.ofSeconds(5);
    private static final Duration STABLE = Duration.ofSeconds(30);

    private Duration next = FIRST;

    Duration after(Duration uptime) {
        Duration pause = uptime.compareTo(STABLE) >= 0 ? FIRST : next;
        Duration doubled = pause.multipliedBy(2);
        next = doubled.compareTo(LONGEST) < 0 ? doubled : LONGEST;
        return pause;
    }
}

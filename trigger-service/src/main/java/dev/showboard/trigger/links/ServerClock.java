package dev.showboard.trigger.links;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.threads.SteadyClock;
import jakarta.inject.Singleton;

/** The time of ticks and deadlines. Setting the machine's clock makes no tap younger, and a suspend ages it. */
@Singleton
public class ServerClock {
    private final SteadyClock clock = new SteadyClock();

    public long now() {
        return clock.now();
    }

    public void requireBefore(long deadline) {
        if (now() > deadline) {
            throw ErrorCode.EXPIRED.because("The tap was over a second old, so it was not sent.");
        }
    }
}

package dev.showboard.trigger.entry;

import dev.showboard.common.sockets.ExpressLane;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** The one thread that reads every device's taps. */
@Singleton
class TapThread {
    @Produces
    @Singleton
    ExpressLane start() {
        return new ExpressLane("taps");
    }

    void stop(@Disposes ExpressLane lane) {
        lane.close();
    }
}

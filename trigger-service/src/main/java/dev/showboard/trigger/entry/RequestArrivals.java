package dev.showboard.trigger.entry;

import dev.showboard.common.threads.Stalls;
import dev.showboard.trigger.links.ServerClock;
import io.netty.channel.EventLoopGroup;
import io.quarkus.netty.MainEventLoopGroup;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** When a request arrived, given what the proxy in front says and the stalls of the loop that read it. */
@Singleton
class RequestArrivals {
    private static final String RECEIVED_AT = "Showboard-Received-At";
    private static final Pattern MILLIS = Pattern.compile("[0-9]{1,18}");

    private final ServerClock clock;
    private final Stalls stalls;

    RequestArrivals(ServerClock clock, @MainEventLoopGroup EventLoopGroup loops) {
        this.clock = clock;
        this.stalls = new Stalls(clock::now);
        loops.forEach(stalls::watch);
    }

    /** Call on the request's loop as soon as its head is read, so that waiting for its body ages it. */
    Arrival of(MultiMap headers) {
        long now = clock.now();
        Arrival here = Arrival.at(now).heldFor(stalls.heldMillis());
        long stamp = millisIn(headers.get(RECEIVED_AT));
        return stamp == 0
                ? here
                : here.stamped(now - (System.currentTimeMillis() - stamp), millisIn(headers.get(Stalls.HELD_HEADER)));
    }

    private static long millisIn(@Nullable String header) {
        return header != null && MILLIS.matcher(header).matches() ? Long.parseLong(header) : 0;
    }
}

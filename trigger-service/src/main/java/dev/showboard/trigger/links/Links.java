package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.hog.HogCommand;
import dev.showboard.trigger.links.osc.Transport;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jboss.logging.Logger;

/** One wire for each endpoint, and one key lane for each address and port, whichever shows and consoles share them. */
@Singleton
public class Links {
    private static final Logger LOG = Logger.getLogger(Links.class);
    private static final long CONNECT_PATIENCE_MILLIS = 1_000;

    private final Map<Endpoint, Link> links = new ConcurrentHashMap<>();
    private final ServerClock clock;

    private record Link(Wire wire, KeyLane keys) {}

    public Links(ServerClock clock) {
        this.clock = clock;
    }

    /** Never blocks. Direct messages go out on the caller's thread, ahead of any keys that wait. Refusals may be thrown. */
    public CompletableFuture<Void> send(Endpoint endpoint, HogCommand command, int keyGapMillis, long deadline) {
        Link link = links.get(endpoint);
        if (link == null || !link.wire().isOpen()) {
            throw endpoint.cannotSend("the console is not connected");
        }
        if (command instanceof HogCommand.Keys keys) {
            return link.keys().type(link.wire(), keys, keyGapMillis, deadline);
        }
        clock.requireBefore(deadline);
        command.messages().forEach(link.wire()::send);
        return CompletableFuture.completedFuture(null);
    }

    public void release(Endpoint endpoint, HogCommand.Keys keys) {
        Optional.ofNullable(links.get(endpoint)).ifPresent(link -> link.wire().release(keys.releases()));
    }

    public boolean isOpen(Endpoint endpoint) {
        Link link = links.get(endpoint);
        return link != null && link.wire().isOpen();
    }

    /**
     * Opens what is new and closes what is no longer wanted, which may block for a key sequence to end. Completes when
     * new connections have been tried.
     */
    public synchronized CompletableFuture<Void> keepOnly(
            Set<Endpoint> wanted, BiConsumer<Endpoint, OscMessage> reports) {
        for (Endpoint endpoint : wanted) {
            if (!links.containsKey(endpoint)) {
                open(endpoint, reports);
            }
        }
        for (Endpoint endpoint : Set.copyOf(links.keySet())) {
            Link link = wanted.contains(endpoint) ? null : links.remove(endpoint);
            if (link != null) {
                link.keys().finish();
                link.wire().close();
            }
        }
        return CompletableFuture.allOf(links.values().stream()
                        .map(link -> link.wire().settled())
                        .toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, CONNECT_PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    }

    public synchronized void close() {
        links.values().forEach(link -> link.keys().close());
        links.values().forEach(link -> link.wire().close());
    }

    void stop(@Observes ShutdownEvent event) {
        close();
    }

    private void open(Endpoint endpoint, BiConsumer<Endpoint, OscMessage> reports) {
        KeyLane keys = links.entrySet().stream()
                .filter(other -> other.getKey().address().equals(endpoint.address()))
                .map(other -> other.getValue().keys())
                .findFirst()
                .orElseGet(() -> new KeyLane(clock));
        try {
            Wire wire = endpoint.transport() == Transport.UDP
                    ? new UdpWire(endpoint)
                    : new TcpWire(endpoint, message -> reports.accept(endpoint, message));
            links.put(endpoint, new Link(wire, keys));
        } catch (IOException e) {
            LOG.warnf("Could not open a socket for %s: %s", endpoint.address(), e);
        }
    }
}

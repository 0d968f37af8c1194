package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Transmission;
import dev.showboard.trigger.links.osc.Transport;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One wire for each endpoint, and one lane for each address and port, whichever shows and consoles share them. */
@Singleton
public class Links {
    private static final Logger LOG = Logger.getLogger(Links.class);
    private static final long CONNECT_PATIENCE_MILLIS = 1_000;
    private static final long DRAIN_PATIENCE_SECONDS = 5;

    private final Map<Endpoint, Link> links = new ConcurrentHashMap<>();
    private final Metronome pace;
    private @Nullable UdpAnswers answers;

    private record Link(Wire wire, Lane lane) {}

    /** Hears what comes back on a wire, on a thread that carries no taps. */
    public interface Listener {
        void hear(Endpoint from, OscMessage message);
    }

    public Links(ServerClock clock) {
        this.pace = new Metronome(clock);
    }

    /** Never blocks. See {@link Lane#send}. */
    public CompletableFuture<Void> send(
            Endpoint endpoint, Transmission transmission, Turn turn, Consumer<List<OscMessage>> onWritten) {
        Link link = links.get(endpoint);
        if (link == null || !link.wire().isOpen()) {
            throw endpoint.cannotSend("the console is not connected");
        }
        return link.lane().send(link.wire(), transmission, turn, onWritten);
    }

    /** For a transmission that an earlier run may have left unfinished. */
    public void cleanUp(Endpoint endpoint, Transmission transmission) {
        Optional.ofNullable(links.get(endpoint)).ifPresent(link -> link.wire().cleanUp(transmission.cleanUp()));
    }

    public boolean isOpen(Endpoint endpoint) {
        Link link = links.get(endpoint);
        return link != null && link.wire().isOpen();
    }

    /** Whether a packet from there is one that Showboard sent. */
    public boolean isOwn(InetSocketAddress sender) {
        return links.values().stream().anyMatch(link -> link.wire() instanceof UdpWire udp && udp.sendsFrom(sender));
    }

    /**
     * Opens what is new and closes what is no longer wanted, which may block for a key sequence to end. Completes when
     * new connections have been tried.
     */
    public synchronized CompletableFuture<Void> keepOnly(Set<Endpoint> wanted, Listener listener) {
        for (Endpoint endpoint : wanted) {
            if (!links.containsKey(endpoint)) {
                open(endpoint, listener);
            }
        }
        for (Endpoint endpoint : Set.copyOf(links.keySet())) {
            Link link = wanted.contains(endpoint) ? null : links.remove(endpoint);
            if (link != null) {
                drainAndClose(link);
            }
        }
        Optional.ofNullable(answers).ifPresent(UdpAnswers::refresh);
        return CompletableFuture.allOf(links.values().stream()
                        .map(link -> link.wire().settled())
                        .toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, CONNECT_PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Blocks for the sequences under way, and refuses those behind them. */
    public synchronized void close() {
        links.values().forEach(link -> link.lane().close());
        links.values().forEach(Links::drainAndClose);
        Optional.ofNullable(answers).ifPresent(UdpAnswers::close);
        pace.stop();
    }

    void stop(@Observes ShutdownEvent event) {
        close();
    }

    private static void drainAndClose(Link link) {
        link.lane()
                .drained()
                .completeOnTimeout(null, DRAIN_PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
        link.wire().close();
    }

    private void open(Endpoint endpoint, Listener listener) {
        Lane lane = links.entrySet().stream()
                .filter(other -> other.getKey().address().equals(endpoint.address()))
                .map(other -> other.getValue().lane())
                .findFirst()
                .orElseGet(() -> new Lane(pace));
        try {
            Wire wire = endpoint.transport() == Transport.UDP
                    ? openUdp(endpoint, listener)
                    : new TcpWire(endpoint, message -> listener.hear(endpoint, message));
            links.put(endpoint, new Link(wire, lane));
        } catch (IOException e) {
            LOG.warnf("Could not open a socket for %s: %s", endpoint.address(), e);
        }
    }

    private Wire openUdp(Endpoint endpoint, Listener listener) throws IOException {
        UdpWire wire = new UdpWire(endpoint, pace);
        if (answers == null) {
            answers = new UdpAnswers();
        }
        answers.follow(wire, (sender, message) -> {
            if (isFrom(endpoint.address(), sender)) {
                listener.hear(endpoint, message);
            }
        });
        return wire;
    }

    // Equipment may answer from another of its ports, but a port that is another console's speaks for that one.
    private boolean isFrom(InetSocketAddress console, InetSocketAddress sender) {
        return sender.equals(console)
                ? !isOwn(sender)
                : sender.getAddress().equals(console.getAddress())
                        && !links.containsKey(new Endpoint(sender, Transport.UDP))
                        && !isOwn(sender);
    }
}

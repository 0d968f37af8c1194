package dev.showboard.trigger.shows.status;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.trigger.links.Endpoint;
import dev.showboard.trigger.links.Links;
import dev.showboard.trigger.links.UdpListener;
import dev.showboard.trigger.links.osc.Transport;
import dev.showboard.trigger.shows.consoles.Console;
import dev.showboard.trigger.shows.consoles.ConsoleDirectory;
import dev.showboard.trigger.shows.simulators.Simulators;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.Inet4Address;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps the links and listening ports in step with the consoles, and hands each report to the console that sent it. */
@Singleton
class Wiring {
    private static final long RETRY_MILLIS = 2_000;

    private final ConsoleDirectory directory;
    private final Links links;
    private final Feedback feedback;
    private final Simulators simulators;
    private final Map<Post, UdpListener> listeners = new HashMap<>();
    private volatile List<Wired> wired = List.of();
    private volatile boolean incomplete;
    private boolean stopped;

    /** A port to listen on. A simulator that names none gets one of its own. */
    private record Post(
            int port, boolean loopbackOnly, @Nullable UUID simulator) {}

    private record Wired(
            Console console, Endpoint endpoint, @Nullable Post post) {
        List<Object> place() {
            return List.of(console.id(), endpoint, Optional.ofNullable(console.listenPort()));
        }
    }

    Wiring(ConsoleDirectory directory, Links links, Feedback feedback, Simulators simulators) {
        this.directory = directory;
        this.links = links;
        this.feedback = feedback;
        this.simulators = simulators;
    }

    void start(@Observes @Priority(1) StartupEvent event, Vertx vertx) {
        directory.onChange(this::rewire);
        vertx.setPeriodic(RETRY_MILLIS, timer -> {
            if (incomplete) {
                Infrastructure.getDefaultWorkerPool().execute(this::listen);
            }
        });
    }

    synchronized void stop(@Observes @Priority(1) ShutdownEvent event) {
        stopped = true;
        listeners.values().forEach(UdpListener::close);
    }

    private synchronized CompletableFuture<Void> rewire() {
        if (stopped) {
            return CompletableFuture.completedFuture(null);
        }
        Map<Console, Endpoint> endpoints = new HashMap<>();
        directory
                .all()
                .forEach(console ->
                        directory.endpointOf(console).ifPresent(endpoint -> endpoints.put(console, endpoint)));
        Set<List<Object>> before = wired.stream().map(Wired::place).collect(Collectors.toSet());
        wired = endpoints.entrySet().stream()
                .map(entry -> new Wired(entry.getKey(), entry.getValue(), postOf(entry.getKey(), endpoints)))
                .toList();
        feedback.keepOnly(wired.stream()
                .filter(one -> before.contains(one.place()))
                .map(one -> one.console().id())
                .collect(Collectors.toSet()));
        // A disabled console is never dialled. Over UDP its socket sends nothing until someone tests it.
        Set<Endpoint> wanted = wired.stream()
                .filter(one -> one.console().enabled() || one.endpoint().transport() == Transport.UDP)
                .map(Wired::endpoint)
                .collect(Collectors.toSet());
        CompletableFuture<Void> connected = links.keepOnly(
                wanted, (from, message) -> deliver(one -> one.endpoint().equals(from), message));
        listen();
        return connected;
    }

    private static @Nullable Post postOf(Console console, Map<Console, Endpoint> all) {
        Integer port = console.listenPort();
        if (port == null) {
            return console.virtual() && console.transport() == Transport.UDP ? new Post(0, true, console.id()) : null;
        }
        boolean local = all.entrySet().stream()
                .filter(other -> port.equals(other.getKey().listenPort()))
                .allMatch(other -> other.getValue().address().getAddress() instanceof Inet4Address address
                        && address.isLoopbackAddress());
        return new Post(port, local, null);
    }

    private synchronized void listen() {
        for (Post post : Set.copyOf(listeners.keySet())) {
            if (wired.stream().noneMatch(one -> post.equals(one.post()))) {
                requireNonNull(listeners.remove(post)).close();
            }
        }
        incomplete = false;
        for (Wired one : wired) {
            if (one.post() != null && !stopped) {
                listenFor(one.console(), one.post());
            }
        }
    }

    private void listenFor(Console console, Post post) {
        try {
            UdpListener listener = listeners.get(post);
            if (listener == null) {
                listener = new UdpListener(
                        post.port(),
                        post.loopbackOnly(),
                        (sender, message) -> deliver(
                                one -> post.equals(one.post())
                                        && one.endpoint().address().getAddress().equals(sender),
                                message));
                listeners.put(post, listener);
            }
            simulators.reportTo(console.id(), listener.port());
            feedback.setProblem(console, null);
        } catch (IOException e) {
            incomplete = true;
            feedback.setProblem(
                    console,
                    "Showboard cannot listen on port " + post.port() + " (" + e.getMessage() + "). Choose another.");
        }
    }

    private void deliver(Predicate<Wired> isSender, OscMessage message) {
        for (Wired one : wired) {
            if (isSender.test(one)) {
                feedback.hear(one.console(), message);
            }
        }
    }
}

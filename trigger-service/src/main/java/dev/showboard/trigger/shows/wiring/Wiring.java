package dev.showboard.trigger.shows.wiring;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.trigger.links.Endpoint;
import dev.showboard.trigger.links.Links;
import dev.showboard.trigger.links.UdpListener;
import dev.showboard.trigger.links.osc.Transport;
import dev.showboard.trigger.shows.allowance.Allowance;
import dev.showboard.trigger.shows.consoles.Addresses;
import dev.showboard.trigger.shows.consoles.Console;
import dev.showboard.trigger.shows.consoles.ConsoleDirectory;
import dev.showboard.trigger.shows.simulators.Simulators;
import dev.showboard.trigger.shows.status.Feedback;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps the links and listening ports in step with the consoles, and hands each report to the console that sent it. */
@Singleton
class Wiring {
    private static final long RETRY_MILLIS = 2_000;
    private static final String SHARED_PORT =
            "Another console at its address reports to the same port, and the two cannot be told apart. Give each a feedback port of its own.";

    private final ConsoleDirectory directory;
    private final Addresses addresses;
    private final Links links;
    private final Feedback feedback;
    private final Simulators simulators;
    private final Map<Post, UdpListener> listeners = new HashMap<>();
    // Those for which a report has come that could have been another's.
    private final Set<UUID> mistakable = ConcurrentHashMap.newKeySet();
    private volatile List<Wired> wired = List.of();
    private volatile boolean incomplete;
    private boolean stopped;

    /** A port to listen on. A simulator that names none gets one of its own. */
    private record Post(
            int port, boolean loopbackOnly, @Nullable UUID simulator) {}

    /** {@code fault} is why its address or ports cannot work. */
    private record Wired(
            Console console,
            Endpoint endpoint,
            @Nullable Post post,
            @Nullable String fault) {
        boolean isSameDeskAs(Wired other) {
            return endpoint.address().equals(other.endpoint.address())
                    && console.driver().equals(other.console.driver());
        }

        boolean reportsBeside(Wired other) {
            return !console.id().equals(other.console.id())
                    && Objects.equals(post, other.post)
                    && host().equals(other.host());
        }

        InetAddress host() {
            return endpoint.address().getAddress();
        }

        boolean isHeardAs(Wired other) {
            return endpoint.equals(other.endpoint) && Objects.equals(console.listenPort(), other.console.listenPort());
        }
    }

    Wiring(ConsoleDirectory directory, Addresses addresses, Links links, Feedback feedback, Simulators simulators) {
        this.directory = directory;
        this.addresses = addresses;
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
        for (Console console : directory.all()) {
            directory.endpointOf(console).ifPresent(endpoint -> endpoints.put(console, endpoint));
        }
        List<Wired> before = wired;
        wired = endpoints.entrySet().stream()
                .map(entry -> wire(entry.getKey(), entry.getValue(), endpoints))
                .toList();
        forgetWhatNoLongerHolds(before);
        for (Console console : endpoints.keySet()) {
            Allowance allowance = directory.allowanceOf(console);
            feedback.keepWithin(console, allowance);
            simulators.keepWithin(console.id(), allowance);
        }
        // A disabled console is never dialled. Over UDP its socket sends nothing until someone tests it.
        Set<Endpoint> wanted = wired.stream()
                .filter(one -> one.console().enabled() || one.endpoint().transport() == Transport.UDP)
                .map(Wired::endpoint)
                .collect(Collectors.toSet());
        CompletableFuture<Void> connected = links.keepOnly(wanted, this::hearOnWire);
        listen();
        return connected;
    }

    private Wired wire(Console console, Endpoint endpoint, Map<Console, Endpoint> all) {
        String fault = addresses
                .faultOf(console, endpoint.address().getAddress())
                .map(problem -> "Its " + problem.detail())
                .orElse(null);
        return new Wired(console, endpoint, postOf(console, all), fault);
    }

    private void forgetWhatNoLongerHolds(List<Wired> before) {
        Map<UUID, Wired> earlier =
                before.stream().collect(Collectors.toMap(one -> one.console().id(), one -> one));
        Set<UUID> unmoved = new HashSet<>();
        for (Wired one : wired) {
            Wired was = earlier.get(one.console().id());
            if (was != null && one.isSameDeskAs(was)) {
                unmoved.add(one.console().id());
                if (!one.isHeardAs(was)) {
                    feedback.forgetHearing(one.console());
                }
            }
        }
        feedback.keepOnly(unmoved);
        mistakable.removeIf(id -> wired.stream()
                .noneMatch(
                        one -> one.console().id().equals(id) && wired.stream().anyMatch(one::reportsBeside)));
        wired.forEach(one -> showProblem(one.console(), one.fault()));
    }

    private void showProblem(Console console, @Nullable String fault) {
        feedback.setProblem(console, fault == null && mistakable.contains(console.id()) ? SHARED_PORT : fault);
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
                listenFor(one.console(), one.post(), one.fault());
            }
        }
    }

    private void listenFor(Console console, Post post, @Nullable String fault) {
        try {
            UdpListener listener = listeners.get(post);
            if (listener == null) {
                listener = new UdpListener(
                        post.port(), post.loopbackOnly(), (sender, message) -> hearAt(post, sender, message));
                listeners.put(post, listener);
            }
            simulators.reportTo(console.id(), listener.port());
            showProblem(console, fault);
        } catch (IOException e) {
            incomplete = true;
            String taken = "Showboard cannot listen on port " + post.port() + " (" + e.getMessage() + ").";
            feedback.setProblem(console, fault != null ? fault : taken + " Choose another.");
        }
    }

    private void hearOnWire(Endpoint from, OscMessage message) {
        for (Wired one : wired) {
            if (one.endpoint().equals(from)) {
                feedback.hear(one.console(), message, from.transport() == Transport.UDP);
            }
        }
    }

    private void hearAt(Post post, InetSocketAddress sender, OscMessage message) {
        if (links.isOwn(sender)) {
            return;
        }
        List<Console> atHost = wired.stream()
                .filter(one -> post.equals(one.post()) && one.host().equals(sender.getAddress()))
                .map(Wired::console)
                .toList();
        List<Console> senders = Senders.among(atHost, sender.getPort());
        senders.forEach(console -> feedback.hear(console, message, false));
        if (senders.isEmpty()) {
            atHost.stream().filter(console -> !console.virtual()).forEach(console -> {
                mistakable.add(console.id());
                feedback.setProblem(console, SHARED_PORT);
            });
        }
    }
}

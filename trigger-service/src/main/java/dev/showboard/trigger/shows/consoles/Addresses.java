package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.errors.Problem;
import dev.showboard.trigger.links.Endpoint;
import dev.showboard.trigger.links.ThisMachine;
import dev.showboard.trigger.links.osc.Transport;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The rules by which a console's address and ports could never work. Each call blocks briefly, and sends nothing. */
@Singleton
public class Addresses {
    private static final long LOOK_UP_PATIENCE_MILLIS = 2_000;

    private final ConsoleDirectory directory;

    Addresses(ConsoleDirectory directory) {
        this.directory = directory;
    }

    /** For a console that is about to be saved. A name that cannot be found yet may be right, and passes. */
    void check(Console console) {
        Optional<Problem> fault = lookUp(console.host())
                .flatMap(address -> faultOf(console, address))
                .or(() -> takenPort(console));
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    /** Also for a console that an earlier release saved, or whose name has come to mean another address. */
    public Optional<Problem> faultOf(Console console, InetAddress address) {
        if (address.isAnyLocalAddress() || ThisMachine.isBroadcast(address)) {
            String given = address.getHostAddress();
            return invalid("host", "must be one console's own address, and " + given + " stands for a whole network");
        }
        if (address.isMulticastAddress() && console.transport() != Transport.UDP) {
            return invalid("host", "is a multicast address, which TCP cannot connect to");
        }
        if (address.isMulticastAddress() && console.listenPort() != null) {
            return invalid(
                    "listenPort", "cannot be used with a multicast address, since no report ever comes from one");
        }
        Integer listenPort = console.listenPort();
        if (listenPort != null && comesHere(console, address, listenPort)) {
            return invalid(
                    "listenPort",
                    "must differ from the port of a console on this machine, or Showboard would hear its own messages");
        }
        for (Console other : directory.all()) {
            if (other.id().equals(console.id())) {
                continue;
            }
            if (other.listenPort() != null && comesHere(console, address, other.listenPort())) {
                return invalid(
                        "port",
                        "is another console's feedback port on this machine, so Showboard would send to itself");
            }
            // Another show's console may be long gone. If it is there, the port is found taken.
            Endpoint endpoint = directory.endpointOf(other).orElse(null);
            if (listenPort != null
                    && endpoint != null
                    && other.showId().equals(console.showId())
                    && comesHere(other, endpoint.address().getAddress(), listenPort)) {
                return invalid(
                        "listenPort",
                        "is the port of another console on this machine, so Showboard would send to itself");
            }
        }
        return Optional.empty();
    }

    private static boolean comesHere(Console console, InetAddress address, int listenPort) {
        return console.transport() == Transport.UDP && console.port() == listenPort && ThisMachine.has(address);
    }

    private Optional<Problem> takenPort(Console console) {
        Integer port = console.listenPort();
        if (port == null || directory.all().stream().anyMatch(other -> port.equals(other.listenPort()))) {
            return Optional.empty();
        }
        // Loopback is the least that any listener needs, and trying it opens nothing to the network.
        try {
            new DatagramSocket(port, InetAddress.getLoopbackAddress()).close();
            return Optional.empty();
        } catch (SocketException e) {
            return invalid("listenPort", "cannot be opened on this server (" + e.getMessage() + "); choose another");
        }
    }

    private static Optional<InetAddress> lookUp(String host) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            try {
                                return Optional.of(InetAddress.getByName(host));
                            } catch (UnknownHostException notYet) {
                                return Optional.<InetAddress>empty();
                            }
                        },
                        Infrastructure.getDefaultWorkerPool())
                .completeOnTimeout(Optional.empty(), LOOK_UP_PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    private static Optional<Problem> invalid(String field, String complaint) {
        return Optional.of(Problem.invalid(field, complaint));
    }
}

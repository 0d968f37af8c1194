package dev.showboard.sync.owners;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.sync.peers.Clients;
import dev.showboard.sync.peers.Peer;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** The clients of the three owners. Make each call inside {@link #once} or {@link #patiently}. */
@Singleton
public class Owners {
    private static final Logger LOG = Logger.getLogger(Owners.class);
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final Set<ErrorCode> PASSING =
            Set.of(ErrorCode.UNAVAILABLE, ErrorCode.UNKNOWN_SHOW, ErrorCode.UNKNOWN_OBJECT);

    public final ShowObjectApi objects;
    public final BoardApi boards;
    public final ConsoleApi consoles;

    /** An answer of which only the id is needed. */
    @RegisterForReflection
    public record Identified(UUID id) {}

    Owners(Clients clients) {
        objects = client(clients, Peer.SHOW_OBJECT_SERVICE, "", ShowObjectApi.class);
        boards = client(clients, Peer.BOARD_SERVICE, "/boards", BoardApi.class);
        consoles = client(clients, Peer.TRIGGER_SERVICE, "/consoles", ConsoleApi.class);
    }

    /** Fails with the owner's own problem, or with {@code unavailable} when it gave none. */
    public static <T> T once(Supplier<T> call) {
        try {
            return requireNonNull(call.get(), "The answer was empty");
        } catch (RuntimeException failure) {
            LOG.debug("A call to another service failed", failure);
            throw failure instanceof Problem problem ? problem : unavailable();
        }
    }

    /** Repeats a call while its service has not heard of a show or an object that is known to exist. */
    public static <T> T patiently(Duration patience, Supplier<T> call) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            try {
                return once(call);
            } catch (Problem problem) {
                if (!PASSING.contains(problem.code())) {
                    throw problem;
                }
                if (System.nanoTime() - deadline > 0) {
                    throw unavailable();
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    public static Problem unavailable() {
        return ErrorCode.UNAVAILABLE.because("Another part of Showboard is not answering. Try again shortly.");
    }

    private static <T> T client(Clients clients, Peer owner, String path, Class<T> api) {
        return clients.to(owner, path)
                .connectTimeout(5, TimeUnit.SECONDS)
                .readTimeout(60, TimeUnit.SECONDS)
                .register(new Answers.Refusals())
                .build(api);
    }
}

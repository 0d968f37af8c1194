package dev.showboard.common.database;

import io.smallrye.mutiny.TimeoutException;
import io.vertx.core.VertxException;
import io.vertx.core.file.FileSystemException;
import io.vertx.pgclient.PgException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Tells faults that pass from those that the same data will always cause. */
public final class DatabaseFaults {
    public static final String UNIQUE_VIOLATION = "23505";
    public static final String EXCLUSION_VIOLATION = "23P01";

    static final String DISK_FULL = "53100";

    // Connection, a cached statement whose table a newer replica has migrated, aborted transaction, deadlock, lack of
    // resources, lock not available, shutdown, system error.
    private static final Set<String> PASSING_CLASSES = Set.of("08", "0A", "25", "40", "53", "55", "57", "58");

    private DatabaseFaults() {}

    public static Predicate<Throwable> withState(String state) {
        return failure -> state(failure).filter(state::equals).isPresent();
    }

    public static boolean isBadData(Throwable failure) {
        return state(failure).filter(state -> state.startsWith("22")).isPresent();
    }

    /** The server itself has said no, and will again. */
    public static boolean isRefusal(Throwable failure) {
        return state(failure).isPresent() && !isPassing(failure);
    }

    /** Of an attempt to connect: the server is not there, as opposed to refusing the login or failing TLS. */
    public static boolean isOutage(Throwable failure) {
        return isPassing(failure)
                && causes(failure)
                        .noneMatch(cause -> cause instanceof SSLException || cause instanceof FileSystemException);
    }

    static boolean isPassing(Throwable failure) {
        return state(failure)
                .map(state -> PASSING_CLASSES.contains(state.substring(0, 2)))
                .orElseGet(() -> causes(failure)
                        .anyMatch(cause -> cause instanceof IOException
                                || cause instanceof VertxException
                                // How Vert.x reports a closed connection or an exhausted pool.
                                || !(cause instanceof Exception || cause instanceof Error)
                                || cause instanceof TimeoutException));
    }

    private static Optional<String> state(Throwable failure) {
        return causes(failure).flatMap(DatabaseFaults::ownState).findFirst();
    }

    private static Stream<String> ownState(Throwable cause) {
        if (cause instanceof PgException fault) {
            return Stream.ofNullable(fault.getSqlState());
        }
        return cause instanceof SQLException fault ? Stream.ofNullable(fault.getSQLState()) : Stream.empty();
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}

package dev.showboard.common.answers;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.netty.Channels;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Counts the answers and frames that wait in memory for their readers. Past the limit, the show or device for which
 * the most is waiting loses the connections that have kept it waiting longest.
 */
@Singleton
public class Unread {
    private final Map<UUID, Account> accounts = new HashMap<>();
    private final long limit;
    private long total;
    private int loads;

    /** Bytes that are in memory once, however many connections they wait for. */
    public static final class Load {
        private final long bytes;
        private @Nullable Waiting waiting;

        public Load(long bytes) {
            this.bytes = bytes;
        }
    }

    private record Waiting(UUID group, Set<Channel> readers) {}

    private static final class Account {
        final Set<Load> oldestFirst = new LinkedHashSet<>();
        long bytes;
    }

    Unread(@ConfigProperty(name = "showboard.unread-limit") MemorySize limit) {
        this.limit = limit.asLongValue();
    }

    /** Counts the load until what this returns is run. Any thread may call either. */
    public Runnable hold(Load load, Channel reader) {
        add(load, reader).forEach(Channels::cut);
        return () -> remove(load, reader);
    }

    /** Counts so many bytes until the write has ended, either way. */
    public void holdUntil(ChannelFuture written, Load load) {
        Runnable release = hold(load, written.channel());
        var unused = written.addListener(done -> release.run());
    }

    public synchronized long total() {
        return total;
    }

    /** Gives the connections that must go. */
    private synchronized List<Channel> add(Load load, Channel reader) {
        if (load.waiting == null) {
            load.waiting = new Waiting(Connections.holderOf(reader).group(), new HashSet<>());
            Account account = accounts.computeIfAbsent(load.waiting.group(), first -> new Account());
            account.oldestFirst.add(load);
            account.bytes += load.bytes;
            total += load.bytes;
            loads++;
        }
        load.waiting.readers().add(reader);
        List<Channel> dropped = new ArrayList<>();
        while (total > limit && loads > 1) {
            Account largest = Collections.max(accounts.values(), Comparator.comparingLong(account -> account.bytes));
            dropped.addAll(forget(largest.oldestFirst.iterator().next()));
        }
        return dropped;
    }

    private synchronized void remove(Load load, Channel reader) {
        Waiting waiting = load.waiting;
        if (waiting != null
                && waiting.readers().remove(reader)
                && waiting.readers().isEmpty()) {
            forget(load);
        }
    }

    private Set<Channel> forget(Load load) {
        Waiting waiting = requireNonNull(load.waiting);
        Account account = requireNonNull(accounts.get(waiting.group()));
        load.waiting = null;
        account.oldestFirst.remove(load);
        account.bytes -= load.bytes;
        total -= load.bytes;
        loads--;
        if (account.oldestFirst.isEmpty()) {
            accounts.remove(waiting.group());
        }
        return waiting.readers();
    }
}

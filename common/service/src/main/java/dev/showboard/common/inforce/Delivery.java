package dev.showboard.common.inforce;

import dev.showboard.common.intake.Receipt;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Follows all that this service had committed at one moment: out of the outbox, into Kafka, and into each reader. */
final class Delivery {
    private static final Logger LOG = Logger.getLogger(Delivery.class);
    private static final String OUTBOX = "outbox";
    private static final long DOUBT_AFTER = TimeUnit.SECONDS.toNanos(2);

    enum State {
        ON_ITS_WAY,
        IN_FORCE,
        /** A reader has put part of it aside. */
        LOST
    }

    private record Position(long value, long since) {}

    private final Readers readers;
    private final Map<String, Position> positions = new HashMap<>();
    private @Nullable Long lastEntry;
    private @Nullable Map<TopicPartition, Long> ends;
    private boolean ownReplicasFollow;
    private volatile long movedAt = System.nanoTime();

    Delivery(Readers readers) {
        this.readers = readers;
    }

    /** In nanoseconds, for the part that has stood still longest. Any thread may ask. */
    long stoodStillFor() {
        return System.nanoTime() - movedAt;
    }

    /** Blocks. */
    State check() {
        try {
            if (ends == null && !hasLeftOutbox()) {
                return State.ON_ITS_WAY;
            }
            // If Kafka has lost its log, the old ends may never be reached.
            if (ends == null || stoodStillFor() > DOUBT_AFTER) {
                ends = readers.endsOfTopic();
            }
            return checkReaders(ends);
        } catch (RuntimeException partIsDown) {
            LOG.debugf("Cannot tell whether changes are in force: %s", partIsDown);
            return State.ON_ITS_WAY;
        }
    }

    private boolean hasLeftOutbox() {
        if (lastEntry == null) {
            lastEntry = readers.newestUnsent().orElse(0L);
        }
        long last = lastEntry;
        Optional<Long> oldest =
                last == 0 ? Optional.empty() : readers.oldestUnsent().filter(id -> id <= last);
        oldest.ifPresent(id -> movedAt = since(OUTBOX, id));
        return oldest.isEmpty();
    }

    private State checkReaders(Map<TopicPartition, Long> goal) {
        ownReplicasFollow = ownReplicasFollow || readers.ownReplicasFollow();
        Map<String, Map<TopicPartition, Receipt>> receipts = readers.receipts(goal.keySet());
        Optional<Long> slowest = receipts.entrySet().stream()
                .filter(reader -> covered(reader.getValue(), goal) < total(goal))
                .map(reader -> since(reader.getKey(), covered(reader.getValue(), goal)))
                .min((one, other) -> Long.signum(one - other));
        slowest.ifPresent(since -> movedAt = since);
        if (slowest.isPresent() || !ownReplicasFollow) {
            return State.ON_ITS_WAY;
        }
        return readers.settle(goal, receipts.values()) ? State.IN_FORCE : State.LOST;
    }

    /** When this part was first seen at this position. */
    private long since(String part, long value) {
        return positions
                .merge(part, new Position(value, System.nanoTime()), (old, now) -> old.value() == value ? old : now)
                .since();
    }

    private static long covered(Map<TopicPartition, Receipt> receipts, Map<TopicPartition, Long> goal) {
        return receipts.entrySet().stream()
                .mapToLong(each -> Math.min(each.getValue().next(), goal.getOrDefault(each.getKey(), 0L)))
                .sum();
    }

    private static long total(Map<TopicPartition, Long> goal) {
        return goal.values().stream().mapToLong(Long::longValue).sum();
    }
}

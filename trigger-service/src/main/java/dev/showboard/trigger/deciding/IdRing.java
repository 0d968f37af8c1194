package dev.showboard.trigger.deciding;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.limits.Holder;
import dev.showboard.common.limits.Shares;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Trigger ids with their answers, oldest first, in 40 bytes each: a map would take six times that. It is a hash table
 * whose chains run from newer entries to older ones, so forgetting the oldest mends no chain. Not thread-safe.
 */
final class IdRing {
    static final int ENTRY_BYTES = 40;
    static final long ABSENT = -1;

    private static final int BLOCK = 1 << 10;
    private static final int BUCKET_BITS = 17;

    // Devices choose the ids, and must not be able to choose their buckets.
    private final long[] salt =
            new SecureRandom().longs(2).map(random -> random | 1).toArray();
    private final long[] newestInBucket = new long[1 << BUCKET_BITS];
    private final List<Block> blocks = new ArrayList<>();

    // Places count up for good, and begin past 0, which an unused bucket holds.
    private long oldest = BLOCK;
    private long next = BLOCK;

    private static final class Block {
        final long[] high = new long[BLOCK];
        final long[] low = new long[BLOCK];
        final long[] at = new long[BLOCK];
        final int[] placesToOlder = new int[BLOCK];
        final int[] bytes = new int[BLOCK];
        final @Nullable Holder[] callers = new Holder[BLOCK];
        final @Nullable Object[] answers = new Object[BLOCK];
    }

    /** Gives its place. */
    long add(UUID id, long at, Holder caller, Object answer) {
        if (slot(next) == 0) {
            blocks.add(new Block());
        }
        long place = next++;
        int bucket = bucketOf(id);
        Block block = blockOf(place);
        int slot = slot(place);
        block.high[slot] = id.getMostSignificantBits();
        block.low[slot] = id.getLeastSignificantBits();
        block.at[slot] = at;
        block.placesToOlder[slot] = (int) (place - Math.max(newestInBucket[bucket], oldest - 1));
        block.bytes[slot] = ENTRY_BYTES;
        block.callers[slot] = caller;
        block.answers[slot] = answer;
        newestInBucket[bucket] = place;
        return place;
    }

    /** Its place, or {@link #ABSENT}. */
    long find(UUID id) {
        for (long place = newestInBucket[bucketOf(id)]; place >= oldest; ) {
            Block block = blockOf(place);
            int slot = slot(place);
            if (block.high[slot] == id.getMostSignificantBits() && block.low[slot] == id.getLeastSignificantBits()) {
                return place;
            }
            place -= block.placesToOlder[slot];
        }
        return ABSENT;
    }

    Object answerAt(long place) {
        return requireNonNull(blockOf(place).answers[slot(place)]);
    }

    /** Tells whether the entry is still there. If so, it now counts for that many bytes more. */
    boolean replaceAnswer(long place, Object answer, int moreBytes) {
        if (place >= oldest) {
            blockOf(place).answers[slot(place)] = answer;
            blockOf(place).bytes[slot(place)] += moreBytes;
        }
        return place >= oldest;
    }

    /** Gives each forgotten entry's bytes back to its caller. */
    void forgetBefore(long time, Shares shares) {
        while (oldest < next && blockOf(oldest).at[slot(oldest)] < time) {
            Block block = blockOf(oldest);
            int slot = slot(oldest);
            shares.giveBack(requireNonNull(block.callers[slot]), block.bytes[slot]);
            block.answers[slot] = null;
            if (slot(++oldest) == 0) {
                blocks.remove(0);
            }
        }
    }

    private int bucketOf(UUID id) {
        long mixed = id.getMostSignificantBits() * salt[0];
        mixed = (mixed ^ (mixed >>> 32) ^ id.getLeastSignificantBits()) * salt[1];
        return (int) (mixed >>> (Long.SIZE - BUCKET_BITS));
    }

    private Block blockOf(long place) {
        return blocks.get((int) (place / BLOCK - oldest / BLOCK));
    }

    private static int slot(long place) {
        return (int) (place % BLOCK);
    }
}

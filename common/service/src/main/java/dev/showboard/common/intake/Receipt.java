package dev.showboard.common.intake;

import org.apache.kafka.clients.consumer.OffsetAndMetadata;

/**
 * A service's word that a partition's records have taken effect. It is kept as an offset of a consumer group that has
 * no members, because the service's own group commits only after its next poll, up to a second later.
 *
 * @param next the offset of the first record that it does not cover
 * @param lastLost the offset of the latest event that was put aside instead, or {@link #NONE}
 */
public record Receipt(long next, long lastLost) {
    public static final long NONE = -1;

    /** Where the receipts of a service's consumer group are kept. */
    public static String groupFor(String consumerGroup) {
        return consumerGroup + ".receipts";
    }

    public static Receipt from(OffsetAndMetadata stored) {
        return new Receipt(stored.offset(), stored.metadata().isEmpty() ? NONE : Long.parseLong(stored.metadata()));
    }

    OffsetAndMetadata stored() {
        return new OffsetAndMetadata(next, lastLost == NONE ? "" : String.valueOf(lastLost));
    }
}

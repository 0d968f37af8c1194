package dev.showboard.common.revocation;

import dev.showboard.common.database.Announcements;
import dev.showboard.common.database.Database;
import dev.showboard.common.kafka.KafkaAdmin;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** This service's replicas, each of which refuses revoked devices from its own memory. */
@Singleton
public class Replicas {
    private final Database database;
    private final KafkaAdmin kafka;
    private final String group;

    Replicas(
            Database database,
            KafkaAdmin kafka,
            @ConfigProperty(name = "mp.messaging.incoming.events.group.id") String group) {
        this.database = database;
        this.kafka = kafka;
        this.group = group;
    }

    /** What a replica shows the others once it has read this many revocations. None is ever removed, so a count will do. */
    static String statusAfter(long revocations) {
        return revocations + " revoked";
    }

    /**
     * Blocks, and throws when PostgreSQL or Kafka does not answer. A frozen replica drops out of the consumer group but
     * keeps its connection; one of an earlier release, or one that has lost its connection, is only in the group.
     */
    public boolean allKnowEveryRevocation() {
        List<Boolean> upToDate = database.transaction(tx -> new RevocationQueries_(tx.session())
                        .count()
                        .chain(stored -> Announcements.statuses(tx)
                                .map(statuses -> statuses.stream()
                                        .map(statusAfter(stored)::equals)
                                        .toList())))
                .await()
                .indefinitely();
        return !upToDate.isEmpty() && !upToDate.contains(false) && upToDate.size() >= membersOfGroup();
    }

    private int membersOfGroup() {
        return kafka.ask(admin -> admin.describeConsumerGroups(List.of(group)).all()).values().stream()
                .mapToInt(found -> found.members().size())
                .sum();
    }
}

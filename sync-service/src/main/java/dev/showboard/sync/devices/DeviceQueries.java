package dev.showboard.sync.devices;

import dev.showboard.sync.presence.Presence;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

interface DeviceQueries {
    String LISTED = "from StoredDevice where id not in (select id from RevokedDevice) and id not in :unlisted";

    StatelessSession session();

    // HQL cannot look into JSON that is stored as text.
    @HQL(LISTED + " order by sql('lower(cast(? as json) ->> ''name'')', claims), id")
    Uni<List<StoredDevice>> listed(List<UUID> unlisted);

    @HQL("select count(*) " + LISTED)
    Uni<Long> countListed(List<UUID> unlisted);

    @HQL("select count(*) " + LISTED + " and id = :id")
    Uni<Long> countListedWithId(List<UUID> unlisted, UUID id);

    @HQL("select count(*) " + LISTED + " and lastSeen > instant - " + Presence.ONLINE_FOR_SECONDS
            + " second and lastSeen < instant + " + Presence.ONLINE_FOR_SECONDS + " second")
    Uni<Long> countOnline(List<UUID> unlisted);

    @HQL("from StoredDevice where codeHash = :hash and codeExpires between :earliest and :latest")
    Uni<List<StoredDevice>> withCode(String hash, Instant earliest, Instant latest);

    @HQL("update StoredDevice set codeHash = null where codeHash = :hash")
    Uni<Integer> useCode(String hash);

    @HQL("delete from StoredDevice where id in :ids")
    Uni<Integer> delete(List<UUID> ids);

    @HQL("select id from StoredDevice where id between :low and :high order by id")
    Uni<List<UUID>> idsBetween(UUID low, UUID high);

    @HQL("select id from RevokedDevice where id between :low and :high order by id")
    Uni<List<UUID>> revokedBetween(UUID low, UUID high);

    @HQL("select id from RevokedDevice")
    Uni<List<UUID>> revoked();
}

package dev.showboard.sync.devices;

import dev.showboard.common.database.Database;
import dev.showboard.common.vitals.Examination;
import dev.showboard.common.vitals.Probe;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** How many devices there are, on all replicas together. */
@Singleton
class DeviceProbe implements Probe {
    private final Database database;

    DeviceProbe(Database database) {
        this.database = database;
    }

    @Override
    public void examine(Examination examination) {
        Uni<List<Long>> counts = database.snapshot(tx -> Succession.present(tx)
                .chain(admin -> new DeviceQueries_(tx.session())
                        .countListed(admin)
                        .chain(all -> new DeviceQueries_(tx.session())
                                .countOnline(admin)
                                .map(online -> List.of(all, online)))));
        Database.promptly(counts, PATIENCE).ifPresent(found -> {
            examination.gauge(
                    "devices",
                    "Devices that have been added and not revoked.",
                    found.get(0).doubleValue());
            examination.gauge(
                    "devices_online",
                    "Devices that are there now.",
                    found.get(1).doubleValue());
        });
    }
}

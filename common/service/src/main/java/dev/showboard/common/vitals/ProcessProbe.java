package dev.showboard.common.vitals;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;

/** The process itself. */
@Singleton
class ProcessProbe implements Probe {
    private volatile long startedAt;

    void start(@Observes StartupEvent event) {
        startedAt = Instant.now().getEpochSecond();
    }

    @Override
    public void examine(Examination examination) {
        examination.gauge("up", Vitals.UP, 1);
        Runtime runtime = Runtime.getRuntime();
        examination.gauge("start_time_seconds", "When the service started.", (double) startedAt);
        examination.gauge("heap_used_bytes", "Heap in use, garbage included.", (double)
                (runtime.totalMemory() - runtime.freeMemory()));
        examination.gauge("heap_limit_bytes", "The most that the heap may take.", (double) runtime.maxMemory());
    }
}

package dev.showboard.common.vitals;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Instant;

/** The process itself. */
@Startup
@Singleton
class ProcessProbe implements Probe {
    private final long startedAt = Instant.now().getEpochSecond();

    @Override
    public void examine(Examination examination) {
        examination.gauge("up", Vitals.UP, 1);
        Runtime runtime = Runtime.getRuntime();
        examination.gauge("start_time_seconds", "When the service started.", (double) startedAt);
        long used = runtime.totalMemory() - runtime.freeMemory();
        examination.gauge("heap_used_bytes", "Heap in use, garbage included.", (double) used);
        examination.gauge("heap_limit_bytes", "The most that the heap may take.", (double) runtime.maxMemory());
    }
}

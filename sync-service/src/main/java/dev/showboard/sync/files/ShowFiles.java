package dev.showboard.sync.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Json;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Writes, opens and duplicates shows. It blocks, and works on one at a time, since the largest fills half the heap. */
@Singleton
class ShowFiles {
    private static final int WAIT_SECONDS = 30;

    private final Semaphore turn = new Semaphore(1, true);
    private final Owners owners;
    private final long limit;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    record Export(String showName, byte[] json) {}

    ShowFiles(Owners owners, @ConfigProperty(name = "showboard.large-body.size") MemorySize limit) {
        this.owners = owners;
        this.limit = limit.asLongValue();
    }

    Export export(UUID showId) {
        return inTurn(() -> {
            ShowFile file = ShowCollector.collect(owners, showId);
            return new Export(file.show().name(), write(file));
        });
    }

    ShowBuilder.Built open(Supplier<InputStream> json) {
        return inTurn(() -> {
            ShowFile file = ShowFileReader.read(json);
            return ShowBuilder.build(owners, file, file.show().name());
        });
    }

    ShowBuilder.Built duplicate(UUID showId, Optional<String> name) {
        return inTurn(() -> {
            ShowFile file = ShowCollector.collect(owners, showId);
            return ShowBuilder.build(
                    owners, file, name.orElseGet(() -> copyName(file.show().name())));
        });
    }

    private static String copyName(String name) {
        int kept = Math.min(name.codePointCount(0, name.length()), Field.MAX_NAME_LENGTH - " copy".length());
        return name.substring(0, name.offsetByCodePoints(0, kept)) + " copy";
    }

    /** Refuses what could not be opened again. */
    private byte[] write(ShowFile file) {
        try {
            byte[] json = Json.MAPPER.writeValueAsBytes(file);
            if (json.length > limit) {
                throw ErrorCode.TOO_LARGE.because(
                        "The show's file would be over the limit of " + (limit >> 20) + " MB.");
            }
            return json;
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private <T> T inTurn(Supplier<T> job) {
        try {
            if (!turn.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw ErrorCode.UNAVAILABLE.because("Another show file is being worked on. Try again shortly.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Owners.unavailable();
        }
        try {
            return job.get();
        } finally {
            turn.release();
        }
    }
}

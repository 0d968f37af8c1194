package dev.showboard.sync.transfers;

import dev.showboard.common.answers.Spool;
import dev.showboard.common.async.Turnstile;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.Name;
import dev.showboard.common.limits.Holder;
import dev.showboard.sync.files.ShowFile;
import dev.showboard.sync.files.ShowFileReader;
import dev.showboard.sync.owners.Owners;
import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Writes, opens and duplicates shows. It works on one at a time, since the largest fills half the heap. */
@Singleton
class ShowFiles {
    private final Turnstile turns = new Turnstile(1, 1);
    // Built on first use, and so on a worker thread.
    private final Provider<Owners> owners;
    private final long limit;

    ShowFiles(Provider<Owners> owners, @ConfigProperty(name = "showboard.large-body.size") MemorySize limit) {
        this.owners = owners;
        this.limit = limit.asLongValue();
    }

    /** Gives the show's name. */
    Uni<String> export(Holder caller, UUID showId, Spool spool) {
        return inTurn(caller, () -> {
            ShowFile file = ShowCollector.collect(owners.get(), showId);
            write(file, spool);
            // It could not be uploaded again.
            if (spool.size() > limit) {
                throw ErrorCode.TOO_LARGE.because(
                        "The show's file would be over the limit of " + (limit >> 20) + " MB.");
            }
            return file.show().name();
        });
    }

    Uni<ShowBuilder.Built> open(Holder caller, Supplier<InputStream> json) {
        return inTurn(caller, () -> {
            ShowFile file = ShowFileReader.read(json);
            return ShowBuilder.build(owners.get(), file, file.show().name());
        });
    }

    Uni<ShowBuilder.Built> duplicate(Holder caller, UUID showId, @Nullable Name name) {
        return inTurn(caller, () -> {
            ShowFile file = ShowCollector.collect(owners.get(), showId);
            String newName = name == null ? copyName(file.show().name()) : name.text();
            return ShowBuilder.build(owners.get(), file, newName);
        });
    }

    private static String copyName(String name) {
        int kept = Math.min(name.codePointCount(0, name.length()), Field.MAX_NAME_LENGTH - " copy".length());
        return name.substring(0, name.offsetByCodePoints(0, kept)) + " copy";
    }

    private static void write(ShowFile file, OutputStream out) {
        try {
            Json.MAPPER.writeValue(out, file);
        } catch (IOException e) {
            // The mapper wraps what its stream throws.
            throw e.getCause() instanceof Problem problem ? problem : new UncheckedIOException(e);
        }
    }

    // Only the job whose turn it is has a thread.
    private <T> Uni<T> inTurn(Holder caller, Supplier<T> blocking) {
        return turns.run(
                caller, () -> Uni.createFrom().item(blocking).runSubscriptionOn(Infrastructure.getDefaultWorkerPool()));
    }
}

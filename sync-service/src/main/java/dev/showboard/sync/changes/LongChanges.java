package dev.showboard.sync.changes;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.answers.Unread;
import dev.showboard.common.async.Steps;
import io.smallrye.mutiny.Uni;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Changes that are too many to hold in memory, as the pages of their JSON after its opening brace. No transaction spans
 * the pages, so a record may be newer than the clock. That does no harm: the device gets it again after that clock.
 */
public record LongChanges(String clock, Page first) implements Reading {
    /** Devices that read at the same pace share each page. One that falls behind keeps no page but its own in memory. */
    public static final class Page {
        private final byte[] text;
        private final Unread.Load load;
        private final @Nullable Supplier<Uni<Page>> readNext;
        private WeakReference<CompletableFuture<Page>> next = new WeakReference<>(null);

        Page(String text, @Nullable Supplier<Uni<Page>> readNext) {
            this.text = text.getBytes(StandardCharsets.UTF_8);
            this.load = new Unread.Load(this.text.length);
            this.readNext = readNext;
        }

        public byte[] text() {
            return text;
        }

        public Unread.Load load() {
            return load;
        }

        public boolean isLast() {
            return readNext == null;
        }

        private synchronized CompletableFuture<Page> next() {
            CompletableFuture<Page> shared = next.get();
            if (shared == null) {
                shared = requireNonNull(readNext).get().subscribeAsCompletionStage();
                next = new WeakReference<>(shared);
            }
            return shared;
        }
    }

    /** Each page is read when the one before has been sent. */
    public Uni<Void> forEachPage(Function<Page, Uni<?>> send) {
        AtomicReference<CompletableFuture<Page>> current =
                new AtomicReference<>(CompletableFuture.completedFuture(first));
        return Steps.repeatWhile(() -> Uni.createFrom()
                .completionStage(requireNonNull(current.get()).copy())
                .call(send)
                .map(sent -> {
                    if (!sent.isLast()) {
                        current.set(sent.next());
                    }
                    return !sent.isLast();
                }));
    }
}

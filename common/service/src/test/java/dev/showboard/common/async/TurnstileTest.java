package dev.showboard.common.async;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.limits.Holder;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TurnstileTest {
    private final Turnstile turnstile = new Turnstile(1, 1);
    private final Holder loud = new Holder(UUID.randomUUID(), UUID.randomUUID());
    private final Holder quiet = new Holder(UUID.randomUUID(), UUID.randomUUID());
    private final CompletableFuture<String> first = new CompletableFuture<>();
    private final List<String> done = new ArrayList<>();

    @Test
    void aShowDoesNotWaitBehindAllThatAnotherHasQueued() {
        turnstile
                .run(loud, () -> Uni.createFrom().completionStage(first))
                .subscribe()
                .with(done::add);
        IntStream.range(0, 10_000).forEach(i -> queue(loud, "loud").subscribe().with(done::add));
        queue(quiet, "quiet").subscribe().with(done::add);
        assertThat(done).isEmpty();

        first.complete("first");

        assertThat(done).hasSize(10_002);
        assertThat(done.indexOf("quiet")).isLessThanOrEqualTo(2);
    }

    @Test
    void aJobWhoseCallerHasGoneIsLeftOutUnlessItHasBegun() {
        turnstile
                .run(loud, () -> Uni.createFrom().completionStage(first))
                .subscribe()
                .with(done::add)
                .cancel();
        turnstile
                .run(loud, () -> Uni.createFrom().item(done.add("abandoned")))
                .subscribe()
                .with(ran -> {})
                .cancel();
        queue(quiet, "quiet").subscribe().with(done::add);
        assertThat(done).isEmpty();

        first.complete("first");

        assertThat(done).containsExactly("quiet");
    }

    private Uni<String> queue(Holder holder, String name) {
        return turnstile.run(holder, () -> Uni.createFrom().item(name));
    }
}

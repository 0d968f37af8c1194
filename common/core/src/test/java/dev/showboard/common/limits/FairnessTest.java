package dev.showboard.common.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FairnessTest {
    private final UUID loud = UUID.randomUUID();
    private final UUID quiet = UUID.randomUUID();

    @Test
    void aFloodPushesOnlyItsOwnEntriesOutOfACache() {
        FairCache<Integer, Integer> cache = new FairCache<>(4);
        cache.put(quiet, 0, 0);
        IntStream.rangeClosed(1, 100).forEach(i -> cache.put(loud, i, i));

        assertThat(cache.values()).containsExactlyInAnyOrder(0, 98, 99, 100);
    }

    @Test
    void showsTakeTurnsInAQueueAndSoDoTheirDevices() {
        FairQueue<String> queue = new FairQueue<>();
        UUID show = UUID.randomUUID();
        List.of("loud 1", "loud 2", "loud 3").forEach(name -> queue.add(new Holder(loud, show), name));
        queue.add(new Holder(quiet, show), "same show");
        queue.add(new Holder(UUID.randomUUID(), UUID.randomUUID()), "other show");

        assertThat(queue.remove(new Holder(loud, show), "loud 2")).isTrue();
        assertThat(Stream.generate(() -> queue.poll(group -> true).orElse("none"))
                        .limit(5))
                .containsExactly("loud 1", "other show", "same show", "loud 3", "none");
    }
}

package dev.showboard.trigger.shows.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.events.Action;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ItemListTest {
    private final Random random = new Random(12);

    @Test
    void afterAnyChangesItHoldsWhatAMapWould() {
        Map<UUID, Item> expected = new TreeMap<>();
        ItemList items = ItemList.EMPTY;
        for (int change = 0; change < 2_000; change++) {
            List<UUID> removed =
                    Stream.generate(this::id).limit(random.nextInt(8)).toList();
            List<Item> written = Stream.generate(() ->
                            new Item(id(), id(), List.of(Action.values()).get(random.nextInt(4)), random.nextBoolean()))
                    .limit(random.nextInt(8))
                    .toList();
            removed.forEach(expected::remove);
            written.forEach(item -> expected.put(item.id(), item));
            items = items.with(removed, written);

            UUID object = id();
            assertThat(List.copyOf(items)).isEqualTo(List.copyOf(expected.values()));
            assertThat(items.offers(object, Action.RELEASE))
                    .isEqualTo(expected.values().stream()
                            .anyMatch(item -> item.objectId().equals(object)
                                    && (item.toggle() || item.action() == Action.RELEASE)));
        }
    }

    private UUID id() {
        return new UUID(random.nextInt(9) - 4, random.nextInt(9) - 4);
    }
}

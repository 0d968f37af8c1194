package dev.showboard.trigger.record.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectTriggered;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.Json;
import java.time.Instant;
import java.util.Random;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class TapJsonTest {
    private final Random random = new Random(7);

    @Test
    void anyTapIsOneLineThatReadsBackEqual() {
        for (int run = 0; run < 2_000; run++) {
            Tap tap = new Tap(
                    id(),
                    Instant.ofEpochSecond(random.nextInt(Integer.MAX_VALUE), anyOf(0, 1_000, 999_999_999, run)),
                    anyOf(Tap.Kind.values()),
                    perhaps(id()),
                    perhaps(id()),
                    perhaps(anyOf(ObjectType.values())),
                    perhaps(text()),
                    perhaps(text()),
                    text(),
                    anyOf(Action.values()),
                    perhaps(id()),
                    new ObjectTriggered.Source(id(), text()));
            String line = TapJson.of(tap);
            assertThat(line.lines()).hasSize(1);
            assertThat(Json.read(line, Tap.class)).isEqualTo(tap);
        }
    }

    private UUID id() {
        return new UUID(random.nextLong(), random.nextLong());
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(6); left > 0; left--) {
            text.append(anyOf("a", "\"", "\\", "\n", "\r", "\0", "}", "é", "💡", "\u2028"));
        }
        return text.toString();
    }

    private <T> @Nullable T perhaps(T value) {
        return random.nextBoolean() ? value : null;
    }

    @SafeVarargs
    private <T> T anyOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}

package dev.showboard.trigger.links;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.drivers.OscMessage;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrafficTest {
    private static final OscMessage GO = OscMessage.of("/a/playback/go/0/15.2", 1f);
    private static final OscMessage HEAVY =
            new OscMessage("/heavy", Collections.nCopies(16, new OscMessage.Argument('s', "x".repeat(200))));

    private final Traffic traffic = new Traffic(500, 200 << 10);

    @Test
    void usualMessagesAreKeptByCount() {
        note(GO, 600);
        assertThat(traffic.after(0)).hasSize(500).last().returns(600L, Traffic.Entry::sequence);
    }

    @Test
    void heavyMessagesAreKeptBySizeAndGiveTheirRoomBack() {
        note(HEAVY, 600);
        assertThat(traffic.after(0)).hasSizeBetween(20, 64);
        note(GO, 500);
        assertThat(traffic.after(0)).hasSize(500);
    }

    @Test
    void lessRoomTakesEffectAtOnceButKeepsTheNewest() {
        note(HEAVY, 10);
        traffic.holdAtMost(100);
        assertThat(traffic.after(0)).singleElement().returns(10L, Traffic.Entry::sequence);
    }

    private void note(OscMessage message, int times) {
        IntStream.range(0, times).forEach(time -> traffic.note(Traffic.Direction.OUT, message, false));
    }
}

package dev.showboard.trigger.deciding;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.OwnMessage;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PacketBudgetTest {
    private static final List<OwnMessage> TEN = nCopies(10, new OwnMessage("/a", List.of()));
    private static final List<OwnMessage> LONGEST =
            nCopies(20, new OwnMessage("/a", nCopies(16, new OwnMessage.Argument("s", "x".repeat(200)))));

    private final PacketBudget budget = new PacketBudget();
    private final UUID show = UUID.randomUUID();
    private final UUID device = UUID.randomUUID();

    @Test
    void aDeviceIsRefusedJustPastItsLimitUntilTimeHasPassed() {
        for (int tap = 0; tap < 5; tap++) {
            assertThat(allows(device, show, TEN, 51, 0)).isTrue();
        }
        assertThat(allows(device, show, List.of(), 11, 0)).isFalse();
        assertThat(allows(UUID.randomUUID(), show, TEN, 51, 0)).isTrue();
        assertThat(allows(device, show, TEN, 51, 200)).isTrue();
    }

    @Test
    void aShowThatHasSpentItsPacketsStillFiresOrdinaryTapsAndHoldsUpNoOther() {
        for (int tap = 0; tap < 10; tap++) {
            assertThat(allows(UUID.randomUUID(), show, TEN, 51, 0)).isTrue();
        }
        assertThat(allows(device, show, TEN, 2, 0)).isFalse();
        assertThat(allows(device, show, List.of(), 10, 0)).isTrue();
        assertThat(allows(device, UUID.randomUUID(), TEN, 51, 0)).isTrue();
    }

    @Test
    void longMessagesCountForMore() {
        assertThat(allows(device, show, LONGEST, 38, 0)).isFalse();
        assertThat(allows(device, show, LONGEST, 37, 0)).isTrue();
    }

    private boolean allows(UUID deviceId, UUID showId, List<OwnMessage> own, int consoles, long now) {
        try {
            budget.spend(deviceId, showId, own, consoles, now);
            return true;
        } catch (Problem refusal) {
            return false;
        }
    }
}

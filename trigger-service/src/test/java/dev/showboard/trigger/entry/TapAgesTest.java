package dev.showboard.trigger.entry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Role;
import java.math.BigDecimal;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TapAgesTest {
    private static final long NOW = 100_000;
    private static final Arrival HEALTHY = Arrival.at(NOW);
    private static final Arrival STALLED = HEALTHY.heldFor(5_000);

    private final TapAges ages = new TapAges();
    private final Device script = new Device(UUID.randomUUID(), "Script", Role.OPERATOR);

    @Test
    void withoutSentAtATapIsAsOldAsItMayBe() {
        assertThat(ages.madeAt(script, null, HEALTHY, NOW)).isEqualTo(NOW);
        assertThat(ages.madeAt(script, null, STALLED, NOW)).isEqualTo(NOW - 5_000);
    }

    @Test
    void sentAtShowsATapToBeYoungerThanAStall() {
        assertThat(madeAt(script, NOW - 20, STALLED)).isEqualTo(NOW - 20);
    }

    @Test
    void aStampMakesATapOlderButNeverYounger() {
        assertThat(madeAt(script, NOW - 20, HEALTHY.stamped(NOW - 3_000, 0))).isEqualTo(NOW - 3_000);
        assertThat(STALLED.stamped(NOW + 60_000, 0)).isEqualTo(STALLED);
        assertThat(STALLED.stamped(NOW - 5, 0).earliest()).isEqualTo(STALLED.earliest());
    }

    @Test
    void aPauseOfTheWholeMachineCountsOnce() {
        assertThat(HEALTHY.heldFor(600).stamped(NOW - 5, 600).earliest()).isEqualTo(NOW - 605);
    }

    @Test
    void aStallAtTheDoorAndThenOneHereAddUp() {
        assertThat(HEALTHY.heldFor(600).stamped(NOW - 600, 700).earliest()).isEqualTo(NOW - 1_300);
        assertThat(HEALTHY.heldFor(600).stamped(NOW + 60_000, 700).earliest()).isEqualTo(NOW - 1_300);
    }

    @Test
    void aDeviceThatWasSeenToRunAheadStillTapsButIsNotBelievedAfterAStall() {
        assertThat(madeAt(script, NOW + 900, HEALTHY)).isEqualTo(NOW);
        assertThat(madeAt(script, NOW - 20, STALLED)).isEqualTo(NOW - 5_000);
        assertThat(madeAt(Device.admin(), NOW - 20, STALLED)).isEqualTo(NOW - 20);
    }

    private long madeAt(Device device, long sentAt, Arrival arrival) {
        return ages.madeAt(device, BigDecimal.valueOf(sentAt), arrival, NOW);
    }
}

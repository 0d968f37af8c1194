package dev.showboard.common.intake;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RepairPaceTest {
    private final RepairPace pace = new RepairPace();
    private final UUID show = UUID.randomUUID();

    @Test
    void repairsThatKeepFailingComeEverMoreRarelyAndNeverStop() {
        List<Long> seconds = new ArrayList<>();
        long now = 0;
        for (int round = 0; round < 11; round++) {
            long wait = pace.damaged(show, now);
            seconds.add(NANOSECONDS.toSeconds(wait));
            assertThat(pace.damaged(show, now)).as("a further loss meanwhile").isEqualTo(wait);
            assertThat(pace.isDue(show, now + wait - 1)).isFalse();
            assertThat(pace.isDue(show, now + wait)).isTrue();
            assertThat(pace.waiting()).containsExactly(show);
            now += wait;
            pace.asked(show, now);
        }
        assertThat(seconds).containsExactly(0L, 2L, 4L, 8L, 16L, 32L, 64L, 128L, 256L, 300L, 300L);
    }

    @Test
    void aRepairThatHoldsEndsTheCase() {
        pace.damaged(show, 0);
        pace.asked(show, 0);

        assertThat(pace.waiting()).isEmpty();
        assertThat(pace.isUnderRepair(show, RepairPace.PROBATION)).isTrue();
        assertThat(pace.isUnderRepair(show, RepairPace.PROBATION + 1)).isFalse();
        assertThat(pace.damaged(show, RepairPace.PROBATION + 2)).isZero();
    }
}

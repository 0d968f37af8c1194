package dev.showboard.common.threads;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PulseTest {
    private long now = 5_000;
    private final Pulse pulse = new Pulse(now);
    private long untilDue = pulse.beat(now);

    @Test
    void aLoopThatKeepsItsBeatHoldsNothingAndBeatsSlowly() {
        beatOnTime(1_000);
        assertThat(untilDue).isEqualTo(Pulse.BEAT_MILLIS);
        assertThat(pulse.heldMillis(now + Pulse.BEAT_MILLIS + Pulse.SLACK_MILLIS))
                .isZero();
    }

    @Test
    void whatIsReadBeforeTheLateBeatCountsFromTheLastOne() {
        assertThat(pulse.heldMillis(now + 3_000)).isEqualTo(3_000);
    }

    @Test
    void aStallCountsUntilTheLoopHasCaughtUpAndNoLonger() {
        beatAfter(3_000);
        beatOnTime(Pulse.CATCH_UP_BEATS - 1);
        assertThat(pulse.heldMillis(now)).isEqualTo(3_090);
        beatOnTime(1);
        assertThat(pulse.heldMillis(now)).isZero();
    }

    @Test
    void timeAloneDoesNotCatchUp() {
        beatAfter(3_000);
        assertThat(pulse.heldMillis(now + 240)).isEqualTo(3_240);
    }

    @Test
    void aStallWhileCatchingUpGetsItsOwnTurns() {
        beatAfter(3_000);
        beatOnTime(Pulse.CATCH_UP_BEATS - 1);
        beatAfter(2_000);
        assertThat(pulse.heldMillis(now)).isEqualTo(2_000);
        beatOnTime(Pulse.CATCH_UP_BEATS);
        assertThat(pulse.heldMillis(now)).isZero();
    }

    @Test
    void aLoopThatIsAlwaysLateDoesNotCountFromItsFirstStallForEver() {
        for (int beats = 0; beats < 1_000; beats++) {
            beatAfter(300);
        }
        assertThat(pulse.heldMillis(now)).isBetween(300L, 300L * 2 * Pulse.CATCH_UP_BEATS);
    }

    @Test
    void lookingBackFindsARecentStallAtItsLength() {
        beatAfter(3_000);
        beatOnTime(Pulse.CATCH_UP_BEATS + 4);
        assertThat(pulse.heldMillis(now, 1_000)).isEqualTo(3_100);
        beatOnTime(1);
        assertThat(pulse.heldMillis(now, 1_000)).isZero();
    }

    private void beatOnTime(int beats) {
        for (int beat = 0; beat < beats; beat++) {
            beatAfter(untilDue);
        }
    }

    private void beatAfter(long millis) {
        now += millis;
        untilDue = pulse.beat(now);
    }
}

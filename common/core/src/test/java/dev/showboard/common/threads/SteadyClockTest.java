package dev.showboard.common.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class SteadyClockTest {
    private static final long START = 1_800_000_000_000L;
    private static final long HOUR = 3_600_000;

    private long running = -70;
    private long wall = START;
    private long uptime = 9_000;
    private int uptimeReads;
    private final SteadyClock withUptime = new SteadyClock(() -> running, () -> wall, () -> {
        uptimeReads++;
        return OptionalLong.of(uptime);
    });
    private final SteadyClock withoutUptime = new SteadyClock(() -> running, () -> wall, OptionalLong::empty);

    @Test
    void countsOnFromTheWallClockWithoutReadingTheUptimeAgain() {
        run(HOUR);
        assertThat(withUptime.now()).isEqualTo(START + HOUR);
        assertThat(uptimeReads).isEqualTo(1);
    }

    @Test
    void countsEachSuspendOnce() {
        for (int hours = 1; hours <= 2; hours++) {
            suspend(HOUR);
            for (int reading = 0; reading < 2; reading++) {
                assertThat(withUptime.now()).isEqualTo(START + hours * HOUR);
                assertThat(withoutUptime.now()).isEqualTo(START + hours * HOUR);
            }
        }
    }

    @Test
    void isNotSetBackAndStillSeesALaterSuspend() {
        wall -= HOUR;
        run(5);
        assertThat(withUptime.now()).isEqualTo(START + 5);
        assertThat(withoutUptime.now()).isEqualTo(START + 5);
        suspend(2_000);
        assertThat(withUptime.now()).isEqualTo(START + 2_005);
        assertThat(withoutUptime.now()).isEqualTo(START + 2_005);
    }

    @Test
    void isSetForwardOnlyWhereThatCannotBeToldFromASuspend() {
        wall += HOUR;
        assertThat(withUptime.now()).isEqualTo(START);
        assertThat(withoutUptime.now()).isEqualTo(START + HOUR);
    }

    private void run(long millis) {
        running += millis;
        suspend(millis);
    }

    private void suspend(long millis) {
        wall += millis;
        uptime += millis;
    }
}

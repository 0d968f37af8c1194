package dev.showboard.trigger.deciding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.trigger.record.journal.TapResult;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecentTapsTest {
    private final RecentTaps recent = new RecentTaps();
    private final UUID device = UUID.randomUUID();

    @Test
    void anIdIsRememberedForTenMinutes() {
        UUID id = UUID.randomUUID();
        assertThat(admits(id, device, 0)).isTrue();
        assertThat(admits(id, device, 600_000)).isFalse();
        assertThat(admits(id, device, 600_001)).isTrue();
    }

    @Test
    void aDeviceGetsFiveHundredTapsASecondAndSlowsNoOther() {
        assertThat(admitted(600, 0)).isEqualTo(500);
        assertThat(admits(UUID.randomUUID(), UUID.randomUUID(), 0)).isTrue();
        assertThat(admitted(600, 100)).isEqualTo(50);
        assertThat(admitted(600, 60_000)).isEqualTo(500);
    }

    @Test
    void aTapThatWasTurnedAwayDoesNotFireWhenRepeatedLater() {
        UUID id = UUID.randomUUID();
        admitted(500, 0);
        assertThat(admits(id, device, 0)).isFalse();
        assertThat(recent.claim(id, device, 5_000, new CompletableFuture<>()).orElseThrow())
                .isCompletedWithValueMatching(result -> result.code() == ErrorCode.TOO_MANY_REQUESTS);
    }

    private long admitted(int taps, long now) {
        return IntStream.range(0, taps)
                .filter(i -> admits(UUID.randomUUID(), device, now))
                .count();
    }

    private boolean admits(UUID id, UUID from, long now) {
        CompletableFuture<TapResult> answer = new CompletableFuture<>();
        return recent.claim(id, from, now, answer).isEmpty() && !answer.isDone();
    }
}

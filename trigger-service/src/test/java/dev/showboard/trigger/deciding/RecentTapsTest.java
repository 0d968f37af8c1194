package dev.showboard.trigger.deciding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.limits.Holder;
import dev.showboard.trigger.record.journal.TapResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecentTapsTest {
    private final RecentTaps recent = new RecentTaps();
    private final UUID device = UUID.randomUUID();
    private long taps;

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
        assertThat(recent.claim(id, new Holder(device, null), 5_000, new CompletableFuture<>())
                        .orElseThrow())
                .isCompletedWithValueMatching(result -> result.code() == ErrorCode.TOO_MANY_REQUESTS);
    }

    @Test
    void aDeviceMayTapAtItsFullRateForGood() {
        Holder alone = new Holder(device, UUID.randomUUID());
        assertThat(LongStream.range(0, 400_000).filter(tap -> !answered(alone, 2 * tap, "Late.")))
                .isEmpty();
    }

    @Test
    void floodingDevicesShutOutNeitherAnotherShowNorAQuietDeviceOfTheirOwn() {
        UUID show = UUID.randomUUID();
        List<Holder> flooding = Stream.generate(() -> new Holder(UUID.randomUUID(), show))
                .limit(8)
                .toList();
        List<Holder> others = List.of(new Holder(UUID.randomUUID(), show), new Holder(device, UUID.randomUUID()));
        UUID early = UUID.randomUUID();
        admits(early, device, 0);
        int refused = 0;
        for (long now = 0; now < 150_000; now += 2) {
            for (Holder each : flooding) {
                refused += answered(each, now, "Late.") ? 0 : 1;
            }
            for (Holder each : now % 20 == 0 ? others : List.<Holder>of()) {
                assertThat(answered(each, now, "Late.")).isTrue();
            }
        }
        assertThat(refused).isGreaterThan(150_000);
        assertThat(admits(early, device, 150_000)).as("still remembered").isFalse();
        assertThat(answered(flooding.get(0), 751_000, "Late."))
                .as("ten minutes later")
                .isTrue();
    }

    @Test
    void answersThatAllDifferUseUpTheirDevicesShareSooner() {
        Holder alone = new Holder(device, null);
        assertThat(LongStream.range(0, 20_000)
                        .filter(tap -> answered(alone, 2 * tap, tap + "x".repeat(1_000)))
                        .count())
                .isBetween(5_000L, 7_000L);
    }

    @Test
    void aFloodDoesNotPushOutAnotherDevicesTapThatWasTurnedAway() {
        UUID id = UUID.randomUUID();
        UUID other = UUID.randomUUID();
        admitted(500, 0);
        assertThat(admits(id, device, 0)).isFalse();
        IntStream.range(0, 30_000).forEach(tap -> admits(UUID.randomUUID(), other, 0));

        assertThat(admits(id, device, 5_000)).isFalse();
    }

    @Test
    void everyRepeatGetsItsOwnFirstAnswerUntilItIsForgotten() {
        Random random = new Random(12);
        Holder holder = new Holder(device, null);
        Map<UUID, Long> firstAt = new HashMap<>();
        long now = 0;
        for (int tap = 0; tap < 200_000; tap++) {
            now += 2 + random.nextInt(20);
            UUID id = new UUID(random.nextInt(300), random.nextInt(300));
            CompletableFuture<TapResult> answer = new CompletableFuture<>();
            Optional<TapResult> standing = recent.claim(id, holder, now, answer).map(CompletableFuture::join);
            Long first = firstAt.get(id);
            if (first == null || now - first > RecentTaps.MEMORY_MILLIS) {
                assertThat(standing).isEmpty();
                answer.complete(refusal(id, "At " + now));
                firstAt.put(id, now);
            } else {
                assertThat(standing).contains(refusal(id, "At " + first));
            }
        }
    }

    private boolean answered(Holder holder, long now, String detail) {
        UUID id = new UUID(now, ++taps);
        CompletableFuture<TapResult> answer = new CompletableFuture<>();
        return recent.claim(id, holder, now, answer).isEmpty() && answer.complete(refusal(id, detail));
    }

    private static TapResult refusal(UUID id, String detail) {
        return TapResult.refused(id, ErrorCode.EXPIRED.because(detail));
    }

    private long admitted(int count, long now) {
        return IntStream.range(0, count)
                .filter(i -> admits(UUID.randomUUID(), device, now))
                .count();
    }

    private boolean admits(UUID id, UUID from, long now) {
        CompletableFuture<TapResult> answer = new CompletableFuture<>();
        return recent.claim(id, new Holder(from, null), now, answer).isEmpty() && !answer.isDone();
    }
}

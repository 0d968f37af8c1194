package dev.showboard.common.time;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineTest {
    private Instant wall = Instant.parse("2027-03-01T12:00:00Z");
    private long steady;
    private Timeline timeline = started(List.of(Span.upTo(wall.toEpochMilli())));

    @ParameterizedTest
    @ValueSource(ints = {-20_000, -365, -3, 50, 365, 20_000})
    void agesAreTrueBeforeDuringAndAfterAWrongClock(int days) {
        Instant before = wall;
        pass(ofHours(1));
        set(days);
        Instant during = wall;
        pass(ofMinutes(5));
        assertThat(timeline.ageOf(before)).isEqualTo(ofMinutes(65));

        set(-days);
        assertThat(timeline.ageOf(during)).isEqualTo(ofMinutes(5));
        pass(ofDays(40));
        assertThat(timeline.ageOf(during)).isEqualTo(ofDays(40).plusMinutes(5));
        assertThat(timeline.ageOf(before)).isEqualTo(ofDays(40).plusMinutes(65));
    }

    @ParameterizedTest
    @ValueSource(ints = {-365, 365})
    void aStartWithAWrongClockAgesNothing(int days) {
        Instant before = wall.minus(ofDays(2));
        restartAfter(ofDays(days));
        Instant during = wall;
        pass(ofMinutes(5));
        assertThat(timeline.ageOf(before)).isEqualTo(ofDays(2).plusMinutes(5));

        restartAfter(ofDays(-days));
        assertThat(timeline.ageOf(before)).isEqualTo(ofDays(2).plusMinutes(5));
        assertThat(timeline.ageOf(during)).isEqualTo(ofMinutes(5));
    }

    @Test
    void nightsWithThePowerOffCountAndAddNothingToKeep() {
        Instant first = wall;
        for (int day = 0; day < 30; day++) {
            pass(ofHours(6));
            restartAfter(ofHours(18));
        }
        assertThat(timeline.ageOf(first)).isEqualTo(ofDays(30));
        assertThat(timeline.spans()).hasSize(1);
    }

    @Test
    void aClockThatFlapsFillsNoMemory() {
        for (int flap = 0; flap < 3_000; flap++) {
            set(flap % 2 == 0 ? 400 : -400);
        }
        assertThat(timeline.spans()).hasSize(1_000);
    }

    private void pass(Duration time) {
        wall = wall.plus(time);
        steady += time.toMillis();
        assertThat(timeline.look()).isFalse();
    }

    private void set(int days) {
        wall = wall.plus(ofDays(days));
        assertThat(timeline.look()).isTrue();
    }

    private void restartAfter(Duration stop) {
        List<Span> saved = timeline.spans();
        wall = wall.plus(stop);
        steady = 7;
        timeline = started(saved);
    }

    private Timeline started(List<Span> saved) {
        var next = new Timeline(() -> wall.toEpochMilli(), () -> steady);
        next.resume(saved);
        return next;
    }
}

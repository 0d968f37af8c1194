package dev.showboard.common.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReadYourWritesTest {
    private final NotHeardOf missing = new NotHeardOf(Problem.unknownShow(UUID.randomUUID()));
    private final AtomicInteger attempts = new AtomicInteger();

    @Test
    void anAttemptIsRepeatedUntilItsEventHasArrived() {
        Uni<String> answer = ReadYourWrites.repeat(
                Duration.ofMinutes(1),
                () -> attempts.incrementAndGet() < 3
                        ? Uni.createFrom().failure(missing)
                        : Uni.createFrom().item("found"));

        assertThat(answer.await().indefinitely()).isEqualTo("found");
        assertThat(attempts).hasValue(3);
    }

    @Test
    void anyOtherFailureIsNotRepeated() {
        Uni<Void> answer = ReadYourWrites.repeat(Duration.ofMinutes(1), () -> {
            attempts.incrementAndGet();
            throw Problem.locked();
        });

        assertThat(codeOf(answer)).isEqualTo(ErrorCode.LOCKED);
        assertThat(attempts).hasValue(1);
    }

    @Test
    void whenTheTimeIsUpTheLastFailureStands() {
        Uni<Void> answer = ReadYourWrites.repeat(
                Duration.ofMillis(20), () -> Uni.createFrom().failure(missing));

        assertThatThrownBy(answer.await()::indefinitely).isSameAs(missing);
    }

    @Test
    void aThingIsUnknownOnlyToAServiceThatIsUpToDate() {
        assertThat(codeOf(service(true).giveUp(missing, () -> true))).isEqualTo(ErrorCode.UNKNOWN_SHOW);
        assertThat(codeOf(service(false).giveUp(missing, () -> true))).isEqualTo(ErrorCode.UNAVAILABLE);
    }

    @Test
    void whatArrivesWhileKafkaIsAskedWasLateAndNotUnknown() {
        assertThat(codeOf(service(true).giveUp(missing, () -> false))).isEqualTo(ErrorCode.UNAVAILABLE);
    }

    private static ErrorCode codeOf(Uni<?> refused) {
        return refused.replaceWith(Optional.<ErrorCode>empty())
                .onFailure(Problem.class)
                .recoverWithItem(problem -> Optional.of(problem.code()))
                .await()
                .indefinitely()
                .orElseThrow();
    }

    private static ReadYourWrites service(boolean caughtUp) {
        ConsumerLag lag = new ConsumerLag(null, "group", Optional.empty()) {
            @Override
            synchronized Uni<Boolean> isCaughtUp() {
                return Uni.createFrom().item(caughtUp);
            }
        };
        return new ReadYourWrites(lag, new Sidings(null, null, null, Duration.ZERO));
    }
}

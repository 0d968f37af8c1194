package dev.showboard.trigger.links;

import static dev.showboard.common.drivers.Transmission.Order.AT_ONCE;
import static dev.showboard.common.drivers.Transmission.Order.BARRIER;
import static dev.showboard.common.drivers.Transmission.Order.SEQUENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class LaneTest {
    private final HandPace pace = new HandPace();
    private final Cable cable = new Cable(pace);
    private final Lane lane = new Lane(pace);
    private final List<OscMessage> noted = new ArrayList<>();

    @Test
    void aGoPassesASelectionButWaitsForABarrierAndThenPassesWhatCameAfterIt() {
        send(SEQUENCE, 10, "a1", "a2");
        send(AT_ONCE, 0, "early");
        send(BARRIER, 10, "b1", "b2");
        send(SEQUENCE, 10, "c1", "c2");
        send(AT_ONCE, 0, "late");
        pace.pass(100);

        assertThat(cable.addresses()).containsExactly("a1", "early", "a2", "b1", "b2", "late", "c1", "c2");
    }

    @Test
    void aSequenceThatHasBegunIsFinishedThoughItEndsAfterItsDeadline() {
        CompletableFuture<Void> slow = send(SEQUENCE, 600, "a1", "a2", "a3");
        pace.pass(2_000);

        assertThat(slow).isCompleted();
        assertThat(cable.addresses()).containsExactly("a1", "a2", "a3");
    }

    @Test
    void aTapThatCouldOnlyBeLateIsRefusedAtOnce() {
        send(BARRIER, 600, "b1", "b2", "b3");

        assertThatThrownBy(() -> send(SEQUENCE, 1, "keys"))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.code()).isEqualTo(ErrorCode.TOO_MANY_REQUESTS));
        assertThatThrownBy(() -> send(AT_ONCE, 0, "go"))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.code()).isEqualTo(ErrorCode.EXPIRED));
    }

    @Test
    void afterAStallNothingIsFinishedOrBegunLateAndTheKeysAreLetGo() {
        CompletableFuture<Void> begun = send(BARRIER, 10, "pig", "release");
        CompletableFuture<Void> waiting = send(AT_ONCE, 0, "go");
        pace.stall(1_200);
        pace.pass(100);

        assertThatThrownBy(begun::join).hasMessageContaining("stalled partway");
        assertThatThrownBy(waiting::join).hasMessageContaining("over a second old");
        assertThat(cable.addresses()).containsExactly("pig", "up");
        assertThat(noted).containsExactly(OscMessage.of("pig", 1f));
    }

    @Test
    void aSequenceWithOnlyItsCleanUpLeftHasBeenSentHoweverLateThatIs() {
        CompletableFuture<Void> typed = send(SEQUENCE, 10, "enter", "up");
        pace.stall(5_000);
        pace.pass(100);

        assertThat(typed).isCompleted();
        assertThat(cable.addresses()).containsExactly("enter", "up");
    }

    @Test
    void aSequenceDoesNotGoOnOverANewConnection() {
        CompletableFuture<Void> typed = send(SEQUENCE, 10, "group", "one", "enter");
        cable.cut();
        cable.mend();
        pace.pass(100);

        assertThatThrownBy(typed::join).hasMessageContaining("has ended");
        assertThat(cable.addresses()).containsOnly("group", "up").endsWith("up");
    }

    @Test
    void aTapThatWasHeldUpIsRefusedOnceALaterOneHasPassedIt() {
        Turn heldUp = new Turn(1_000, pace.nanos(), true);
        lane.send(cable, transmission(AT_ONCE, 0, "first"), heldUp, written -> {});
        pace.pass(5);
        send(BARRIER, 0, "release");

        assertThatThrownBy(() -> lane.send(cable, transmission(AT_ONCE, 0, "go"), heldUp, written -> {}))
                .hasMessageContaining("A later tap");
        assertThat(cable.addresses()).containsExactly("first", "release");
    }

    @Test
    void closingFinishesTheSequenceUnderWayAndRefusesTheRest() {
        send(SEQUENCE, 20, "a1", "a2");
        CompletableFuture<Void> behind = send(SEQUENCE, 20, "b1");
        lane.close();
        CompletableFuture<Void> drained = lane.drained();
        assertThat(drained).isNotDone();
        pace.pass(100);

        assertThat(drained).isCompleted();
        assertThatThrownBy(behind::join).hasMessageContaining("stopping");
        assertThat(cable.addresses()).containsExactly("a1", "a2");
    }

    private CompletableFuture<Void> send(Transmission.Order order, int gapMillis, String... addresses) {
        return lane.send(
                cable,
                transmission(order, gapMillis, addresses),
                new Turn(pace.nowMillis() + 1_000, pace.nanos(), false),
                noted::addAll);
    }

    private static Transmission transmission(Transmission.Order order, int gapMillis, String... addresses) {
        return new Transmission(
                Stream.of(addresses).map(address -> OscMessage.of(address, 1f)).toList(),
                order,
                gapMillis,
                List.of(OscMessage.of("up", 1f)));
    }
}

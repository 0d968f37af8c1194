package dev.showboard.trigger.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.hog.HogCommand;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class KeyLaneTest {
    private static final OscMessage DOWN = OscMessage.of("/hog/hardware/pig", 1f);
    private static final OscMessage DIGIT = OscMessage.of("/one", 1f);
    private static final OscMessage ENTER = OscMessage.of("/enter", 1f);
    private static final OscMessage UP = OscMessage.of("/hog/hardware/pig", 0f);
    private static final HogCommand.Keys KEYS = new HogCommand.Keys(List.of(DOWN, DIGIT, ENTER));

    private final List<OscMessage> sent = new CopyOnWriteArrayList<>();
    private final Semaphore permits = new Semaphore(0);
    private final AtomicLong now = new AtomicLong();
    private final ServerClock clock = new ServerClock() {
        @Override
        public long now() {
            return now.get();
        }
    };
    private final KeyLane held = new KeyLane(clock);
    private final KeyLane.Keyboard slow = keyboard(message -> {
        sent.add(message);
        permits.acquireUninterruptibly();
    });

    private static KeyLane.Keyboard keyboard(Consumer<OscMessage> socket) {
        return new KeyLane.Keyboard() {
            @Override
            public void send(OscMessage message) {
                socket.accept(message);
            }

            @Override
            public void release(List<OscMessage> keyUps) {
                keyUps.forEach(socket);
            }
        };
    }

    @Test
    void aSequenceThatHasBegunIsFinishedButOneThatWaitedTooLongIsNotBegun() {
        CompletableFuture<Void> first = held.type(slow, KEYS, 0, 1_000);
        CompletableFuture<Void> second = held.type(slow, KEYS, 0, 1_000);
        await().until(() -> !sent.isEmpty());
        now.set(1_001);
        permits.release(99);

        first.join();
        assertThatThrownBy(second::join).hasMessageContaining("over a second old");
        assertThat(sent).containsExactly(DOWN, DIGIT, ENTER);
        held.close();
    }

    @Test
    void aTapThatCouldOnlyBeLateIsRefusedAtOnce() {
        CompletableFuture<Void> first = held.type(slow, KEYS, 50, 1_000);
        assertThatThrownBy(() -> held.type(slow, KEYS, 50, 100).join())
                .isInstanceOf(Problem.class)
                .hasMessageContaining("would have been late");
        permits.release(99);
        first.join();
        held.close();
    }

    @Test
    void closingWaitsForTheSequenceUnderWay() {
        CompletableFuture<Void> typed = held.type(slow, KEYS, 20, 1_000);
        await().until(() -> !sent.isEmpty());
        permits.release(99);
        held.close();
        assertThat(typed).isCompleted();
        assertThat(sent).containsExactly(DOWN, DIGIT, ENTER);
    }

    @Test
    void aLostKeyEndsTheSequenceWithEveryKeyLetGo() {
        KeyLane.Keyboard lossy = keyboard(message -> {
            if (message.equals(DIGIT)) {
                throw ErrorCode.UNAVAILABLE.because("No route.");
            }
            sent.add(message);
        });
        assertThatThrownBy(() -> held.type(lossy, KEYS, 0, 1_000).join()).hasMessageContaining("No route.");
        assertThat(sent).containsExactly(DOWN, UP);
        held.close();
    }
}

package org.apache.kafka.common.utils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;

class SystemTimeTest {
    private final Object monitor = new Object();

    @Test
    void kafkaStillTakesItsTimeFromThisClass() {
        assertThat(Time.SYSTEM).isSameAs(SystemTime.getSystemTime());
    }

    @Test
    void itStartsAtTheWallClocksTime() {
        assertThat(Time.SYSTEM.milliseconds() - System.currentTimeMillis()).isBetween(-60_000L, 60_000L);
    }

    @Test
    void aWaitEndsAtItsDeadline() {
        long deadline = Time.SYSTEM.milliseconds() + 20;
        assertThatThrownBy(() -> Time.SYSTEM.waitObject(monitor, () -> false, deadline))
                .isInstanceOf(TimeoutException.class);
        assertThat(Time.SYSTEM.milliseconds()).isGreaterThanOrEqualTo(deadline);
    }

    @Test
    void aWaitEndsWhenItIsOver() throws InterruptedException {
        AtomicBoolean over = new AtomicBoolean();
        synchronized (monitor) {
            new Thread(() -> {
                        synchronized (monitor) {
                            over.set(true);
                            monitor.notifyAll();
                        }
                    })
                    .start();
            Time.SYSTEM.waitObject(monitor, over::get, Long.MAX_VALUE);
        }
        assertThat(over).isTrue();
    }
}

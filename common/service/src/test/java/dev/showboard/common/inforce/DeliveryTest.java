package dev.showboard.common.inforce;

import static dev.showboard.common.inforce.Delivery.State.IN_FORCE;
import static dev.showboard.common.inforce.Delivery.State.LOST;
import static dev.showboard.common.inforce.Delivery.State.ON_ITS_WAY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.intake.Receipt;
import org.junit.jupiter.api.Test;

class DeliveryTest {
    private final FakeReaders readers = new FakeReaders();
    private final Delivery delivery = new Delivery(readers);

    @Test
    void aWriteIsInForceOnceItHasLeftTheOutboxAndEveryReaderHasIt() {
        readers.outbox.add(1L);
        assertThat(delivery.check()).isEqualTo(ON_ITS_WAY);

        readers.outbox.clear();
        readers.end = 1;
        assertThat(delivery.check()).isEqualTo(ON_ITS_WAY);

        readers.trigger = new Receipt(1, Receipt.NONE);
        assertThat(delivery.check()).isEqualTo(ON_ITS_WAY);

        readers.sync = new Receipt(1, Receipt.NONE);
        assertThat(delivery.check()).isEqualTo(IN_FORCE);
    }

    @Test
    void laterWritesAreNotWaitedFor() {
        readers.outbox.add(1L);
        assertThat(delivery.check()).isEqualTo(ON_ITS_WAY);

        readers.outbox.add(2L);
        readers.outbox.remove(1L);
        readers.end = 1;
        readers.bothReadUpTo(1);

        assertThat(delivery.check()).isEqualTo(IN_FORCE);
    }

    @Test
    void anEventThatAReaderCouldNotApplyFailsItsOwnDeliveryAndNoLaterOne() {
        readers.end = 1;
        readers.trigger = new Receipt(1, 0);
        readers.bothReadUpTo(1);
        assertThat(delivery.check()).isEqualTo(LOST);

        readers.end = 2;
        readers.bothReadUpTo(2);
        assertThat(new Delivery(readers).check()).isEqualTo(IN_FORCE);
    }

    @Test
    void theServicesOwnReplicasAreWaitedForToo() {
        readers.replicasFollow = false;
        assertThat(delivery.check()).isEqualTo(ON_ITS_WAY);

        readers.replicasFollow = true;
        assertThat(delivery.check()).isEqualTo(IN_FORCE);
    }

    @Test
    void nothingIsInForceWhileKafkaIsSilent() {
        readers.kafkaIsDown = true;
        assertThat(delivery.check()).isEqualTo(ON_ITS_WAY);

        readers.kafkaIsDown = false;
        assertThat(delivery.check()).isEqualTo(IN_FORCE);
    }
}

package dev.showboard.common.intake;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.junit.jupiter.api.Test;

class ReceiptTest {
    // Services of two releases read each other's receipts during an upgrade.
    @Test
    void itsStoredFormIsAnOffsetWithTheLastLossAsText() {
        assertThat(new Receipt(7, Receipt.NONE).stored()).isEqualTo(new OffsetAndMetadata(7, ""));
        assertThat(new Receipt(7, 0).stored()).isEqualTo(new OffsetAndMetadata(7, "0"));
        assertThat(Receipt.from(new OffsetAndMetadata(7, ""))).isEqualTo(new Receipt(7, Receipt.NONE));
        assertThat(Receipt.from(new OffsetAndMetadata(7, "0"))).isEqualTo(new Receipt(7, 0));
    }
}

package dev.showboard.trigger.upkeep.events;

import dev.showboard.common.intake.EventIntake;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@ApplicationScoped
class ShowEvents {
    private final EventIntake intake;
    private final Cascade cascade;

    ShowEvents(EventIntake intake, Cascade cascade) {
        this.intake = intake;
        this.cascade = cascade;
    }

    @Incoming("events")
    Uni<Void> consume(ConsumerRecords<byte[], byte[]> records) {
        return intake.take(records, cascade::apply);
    }
}

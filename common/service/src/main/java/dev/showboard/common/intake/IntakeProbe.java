package dev.showboard.common.intake;

import dev.showboard.common.events.Topics;
import dev.showboard.common.vitals.Examination;
import dev.showboard.common.vitals.Probe;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Whether events arrive, and in time. */
@Singleton
class IntakeProbe implements Probe {
    private static final long FAR_BEHIND = 1_000;

    private final ConsumerLag lag;
    private final DeadLetters letters;
    private final Repairs repairs;
    private final String service;

    IntakeProbe(
            ConsumerLag lag,
            DeadLetters letters,
            Repairs repairs,
            MeterRegistry meters,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.lag = lag;
        this.letters = letters;
        this.repairs = repairs;
        this.service = service;
        FunctionCounter.builder("showboard.dead.letters", letters, DeadLetters::count)
                .description("Records moved to the dead-letter topic.")
                .register(meters);
    }

    @Override
    public void examine(Examination examination) {
        Optional<Long> backlog = lag.backlog();
        examination.gauge("kafka_up", "1 when Kafka answers the service.", backlog.isPresent() ? 1 : 0);
        if (backlog.isEmpty()) {
            examination.fault(
                    "Kafka is not answering. Taps do not need it, but until it is back a tile fires what it did before any change, and other devices see no change.",
                    "Check that Kafka is running and that its disk has room. Changes are saved, and go out when it is back.");
        } else {
            long behind = backlog.get();
            examination.gauge("consumer_lag_events", "Events that the service has yet to handle.", (double) behind);
            if (behind > FAR_BEHIND) {
                examination.warning(
                        service + " is " + behind + " changes behind.",
                        "This is normal just after a large import or a restore. If the number does not fall, read the service's log.");
            }
        }
        List<UUID> damaged = repairs.damagedShows();
        examination.gauge("damaged_copies", "Shows whose copy in the service lacks a change.", damaged.size());
        if (!damaged.isEmpty()) {
            examination.fault(
                    service + " cannot apply a change to "
                            + (damaged.size() == 1 ? "the show " : damaged.size() + " shows, among them ")
                            + damaged.get(0)
                            + ". Its tiles may fire or show what they did before. Other shows are not held up.",
                    "It asks for the show again by itself. If this stays, read the service's log, and delete or change the object that it fails on.");
        }
        long deadLetters = letters.count();
        if (deadLetters > 0) {
            examination.warning(
                    service + " has set aside messages that it could not read or apply: " + deadLetters
                            + " since it started.",
                    "Check that no other program writes to Showboard's Kafka topics. The messages are in "
                            + Topics.DEAD_LETTERS + ".");
        }
    }
}

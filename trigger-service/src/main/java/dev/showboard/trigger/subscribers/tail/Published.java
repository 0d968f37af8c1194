package dev.showboard.trigger.subscribers.tail;

import dev.showboard.common.events.ObjectTriggered;
import java.time.Instant;

/**
 * A sent tap as subscribers get it.
 *
 * @param json the CloudEvent, the same as on Kafka
 */
public record Published(Instant at, ObjectTriggered event, String json) {}

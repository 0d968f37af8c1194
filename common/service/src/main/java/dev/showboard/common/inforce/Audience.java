package dev.showboard.common.inforce;

import dev.showboard.common.events.Topics;
import java.util.List;
import java.util.stream.Stream;

/** The topic on which a service publishes its writes, and the consumer groups of the services that read it. */
record Audience(String topic, List<String> groups) {
    static Audience of(String service) {
        return switch (service) {
            case "show-object-service" -> of(Topics.SHOW_OBJECTS, "board-service", "trigger-service", "sync-service");
            case "board-service" -> of(Topics.BOARDS, "trigger-service", "sync-service");
            case "sync-service" -> of(Topics.DEVICES, "show-object-service", "board-service", "trigger-service");
            case "trigger-service" -> new Audience(Topics.TRIGGERS, List.of());
            default -> throw new IllegalArgumentException("Not a service: " + service);
        };
    }

    private static Audience of(String topic, String... readers) {
        return new Audience(
                topic, Stream.of(readers).map(reader -> "showboard." + reader).toList());
    }
}

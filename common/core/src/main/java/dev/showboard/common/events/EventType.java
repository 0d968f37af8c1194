package dev.showboard.common.events;

import java.util.Arrays;
import java.util.Optional;

/** Ties each event to its CloudEvents type and its topic. */
public enum EventType {
    SHOW_CHANGED("showboard.ShowChanged", ShowChanged.class, Topics.SHOW_OBJECTS),
    SHOW_DELETED("showboard.ShowDeleted", ShowDeleted.class, Topics.SHOW_OBJECTS),
    SHOW_OBJECT_CHANGED("showboard.ShowObjectChanged", ShowObjectChanged.class, Topics.SHOW_OBJECTS),
    SHOW_OBJECT_DELETED("showboard.ShowObjectDeleted", ShowObjectDeleted.class, Topics.SHOW_OBJECTS),
    BOARD_CHANGED("showboard.BoardChanged", BoardChanged.class, Topics.BOARDS),
    BOARD_DELETED("showboard.BoardDeleted", BoardDeleted.class, Topics.BOARDS),
    OBJECT_TRIGGERED("showboard.ObjectTriggered", ObjectTriggered.class, Topics.TRIGGERS),
    DEVICE_REVOKED("showboard.DeviceRevoked", DeviceRevoked.class, Topics.DEVICES),
    // On the one topic that every service reads.
    REPAIR_WANTED("showboard.RepairWanted", RepairWanted.class, Topics.DEVICES);

    private final String cloudType;
    private final Class<? extends Event> dataClass;
    private final String topic;

    EventType(String cloudType, Class<? extends Event> dataClass, String topic) {
        this.cloudType = cloudType;
        this.dataClass = dataClass;
        this.topic = topic;
    }

    public static EventType of(Event event) {
        return Arrays.stream(values())
                .filter(type -> type.dataClass.isInstance(event))
                .findFirst()
                .orElseThrow();
    }

    static Optional<EventType> named(String cloudType) {
        return Arrays.stream(values())
                .filter(type -> type.cloudType.equals(cloudType))
                .findFirst();
    }

    String cloudType() {
        return cloudType;
    }

    public Class<? extends Event> dataClass() {
        return dataClass;
    }

    public String topic() {
        return topic;
    }

    public boolean isDeletion() {
        return this == SHOW_DELETED || this == SHOW_OBJECT_DELETED || this == BOARD_DELETED;
    }
}

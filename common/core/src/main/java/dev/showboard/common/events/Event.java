package dev.showboard.common.events;

import java.util.UUID;

/** The data of a CloudEvent. Fields may be added, but never renamed or removed: outside programs read them. */
public sealed interface Event
        permits ShowChanged,
                ShowDeleted,
                ShowObjectChanged,
                ShowObjectDeleted,
                BoardChanged,
                BoardDeleted,
                ObjectTriggered,
                DeviceRevoked,
                RepairWanted {
    UUID showId();
}

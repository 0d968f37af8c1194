package dev.showboard.launcher.parts;

import java.util.List;

/** What the launcher must know to run a service. Its database and its role there share one name. */
public record Service(Part part, String database, int heapMegabytes) {
    public static final Service SHOW_OBJECT = new Service(Part.SHOW_OBJECT_SERVICE, "show_objects", 512);
    public static final Service BOARD = new Service(Part.BOARD_SERVICE, "boards", 512);
    public static final Service TRIGGER = new Service(Part.TRIGGER_SERVICE, "triggers", 256);
    public static final Service SYNC = new Service(Part.SYNC_SERVICE, "sync", 512);
    public static final List<Service> ALL = List.of(SHOW_OBJECT, BOARD, TRIGGER, SYNC);
}

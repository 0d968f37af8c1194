package dev.showboard.sync.changes;

import dev.showboard.common.json.Json;

/** What follows a device's clock. {@code records} and {@code deleted} are JSON arrays. */
public record Changes(String clock, boolean full, String records, String deleted, boolean showDeleted)
        implements Reading {
    public boolean isEmpty() {
        return !full && records.equals("[]") && deleted.equals("[]");
    }

    public String toJson() {
        return json("");
    }

    public String toFrame() {
        return json("\"type\":\"changes\",");
    }

    private String json(String start) {
        return "{" + start + "\"clock\":" + Json.write(clock) + ",\"full\":" + full + ",\"records\":" + records
                + ",\"deleted\":" + deleted + "}";
    }
}

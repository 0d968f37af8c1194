package dev.showboard.common.answers;

import dev.showboard.common.json.Json;

/** Writes one JSON array to a spool, some elements at a time. It blocks. */
public final class JsonArray {
    private final Spool spool;
    private boolean begun;

    public JsonArray(Spool spool) {
        this.spool = spool;
        spool.write("[");
    }

    public void add(Object element) {
        spool.write((begun ? "," : "") + Json.write(element));
        begun = true;
    }

    public void end() {
        spool.write("]");
    }
}

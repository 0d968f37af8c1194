package dev.showboard.sync.peers;

import dev.showboard.common.json.WireNames;
import dev.showboard.common.vitals.Vitals;

/** The other services, and what it means when one is gone. */
public enum Peer {
    TRIGGER_SERVICE("consoles", "Taps do not reach the consoles. Run the show from the console until it is back."),
    SHOW_OBJECT_SERVICE("shows", "Taps do not need it, but shows and objects cannot be listed or changed."),
    BOARD_SERVICE("boards", "Taps do not need it. Devices keep their board edits until it is back.");

    private final String resource;
    private final String consequence;

    Peer(String resource, String consequence) {
        this.resource = resource;
        this.consequence = consequence;
    }

    /** The path of a report that every service gives, under a resource that the front door routes to this one. */
    public String report(String name) {
        return "/" + resource + "/" + name;
    }

    public Vitals silent() {
        String part = WireNames.of(this);
        return Vitals.silent(
                part,
                part + " is not answering. " + consequence,
                "It is normally restarted within seconds. If this stays, read its log.");
    }
}

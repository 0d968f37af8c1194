package dev.showboard.sync.peers;

import dev.showboard.common.json.WireNames;
import dev.showboard.common.vitals.Vitals;
import org.eclipse.microprofile.config.Config;

/** The other services, and what it means when one is gone. */
public enum Peer {
    TRIGGER_SERVICE(
            InternalUrl.TRIGGERS,
            "consoles",
            "Taps do not reach the consoles. Run the show from the console until it is back."),
    SHOW_OBJECT_SERVICE(
            InternalUrl.OBJECTS, "shows", "Taps do not need it, but shows and objects cannot be listed or changed."),
    BOARD_SERVICE(
            InternalUrl.BOARDS, "boards", "Taps do not need it. Devices keep their board edits until it is back.");

    private final InternalUrl url;
    private final String prefix;
    private final String consequence;

    Peer(InternalUrl url, String prefix, String consequence) {
        this.url = url;
        this.prefix = prefix;
        this.consequence = consequence;
    }

    public String vitalsUrl(Config config) {
        return url.of("/" + prefix + "/vitals", config);
    }

    public Vitals silent() {
        String part = WireNames.of(this);
        return Vitals.silent(
                part,
                part + " is not answering. " + consequence,
                "It is normally restarted within seconds. If this stays, read its log.");
    }
}

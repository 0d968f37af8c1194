package dev.showboard.trigger.record.journal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.showboard.common.json.WireNames;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes a tap as JSON without the mapper, because the packet waits for it. The mapper reads it back. */
final class TapJson {
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    private final StringBuilder json = new StringBuilder(512);

    private TapJson() {}

    static String of(Tap tap) {
        return new TapJson().write(tap);
    }

    private String write(Tap tap) {
        Instant at = tap.at();
        json.append("{\"at\":").append(at.getEpochSecond());
        // Adding a second pads the fraction with zeros, and its digit makes way for the point.
        int point = json.length();
        json.append(NANOS_PER_SECOND + at.getNano()).setCharAt(point, '.');
        id("triggerId", tap.triggerId());
        choice("kind", tap.kind());
        id("showId", tap.showId());
        id("objectId", tap.objectId());
        choice("objectType", tap.objectType());
        text("number", tap.number());
        text("cue", tap.cue());
        text("name", tap.name());
        choice("action", tap.action());
        id("itemId", tap.itemId());
        json.append(",\"device\":{\"id\":\"").append(tap.device().id()).append('"');
        text("name", tap.device().name());
        return json.append("}}").toString();
    }

    private void id(String field, @Nullable UUID id) {
        if (id != null) {
            open(field).append(id).append('"');
        }
    }

    private void choice(String field, @Nullable Enum<?> constant) {
        if (constant != null) {
            open(field).append(WireNames.of(constant)).append('"');
        }
    }

    private void text(String field, @Nullable String text) {
        if (text != null) {
            JsonStringEncoder.getInstance().quoteAsString(text, open(field));
            json.append('"');
        }
    }

    private StringBuilder open(String field) {
        return json.append(",\"").append(field).append("\":\"");
    }
}

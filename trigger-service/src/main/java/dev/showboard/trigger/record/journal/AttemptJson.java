package dev.showboard.trigger.record.journal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.showboard.common.json.WireNames;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes an attempt as JSON without the mapper, because the packet waits for it. The mapper reads it back. */
final class AttemptJson {
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    private final StringBuilder json = new StringBuilder(512);

    private AttemptJson() {}

    static String of(Attempt attempt) {
        return new AttemptJson().write(attempt);
    }

    private String write(Attempt attempt) {
        Instant at = attempt.at();
        json.append("{\"at\":").append(at.getEpochSecond());
        // Adding a second pads the fraction with zeros, and its digit makes way for the point.
        int point = json.length();
        json.append(NANOS_PER_SECOND + at.getNano()).setCharAt(point, '.');
        id("triggerId", attempt.triggerId());
        choice("kind", attempt.kind());
        id("showId", attempt.showId());
        id("objectId", attempt.objectId());
        choice("objectType", attempt.objectType());
        text("number", attempt.number());
        text("cue", attempt.cue());
        text("name", attempt.name());
        choice("action", attempt.action());
        id("itemId", attempt.itemId());
        json.append(",\"device\":{\"id\":\"").append(attempt.device().id()).append('"');
        text("name", attempt.device().name());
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

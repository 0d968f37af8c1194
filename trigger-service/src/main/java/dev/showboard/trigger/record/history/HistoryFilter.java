package dev.showboard.trigger.record.history;

import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Queries;
import dev.showboard.common.json.WireNames;
import dev.showboard.trigger.record.journal.TapResult;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which of a show's triggers are wanted. {@code before} is a time or a trigger's id. */
record HistoryFilter(
        UUID showId,
        Optional<String> before,
        Optional<Instant> since,
        Optional<TapResult.Outcome> outcome,
        Optional<UUID> deviceId,
        Optional<UUID> objectId,
        Optional<String> search) {
    static HistoryFilter from(Function<String, @Nullable String> query) {
        return new HistoryFilter(
                Ids.parse("showId", query.apply("showId")),
                Queries.text("before", query.apply("before"))
                        .map(text ->
                                Ids.isId(text) ? text : time("before", text).toString()),
                Queries.text("since", query.apply("since")).map(text -> time("since", text)),
                Queries.text("outcome", query.apply("outcome"))
                        .map(text -> WireNames.parse(TapResult.Outcome.class, "outcome", text)),
                Queries.id("deviceId", query.apply("deviceId")),
                Queries.id("objectId", query.apply("objectId")),
                Queries.text("q", query.apply("q")).map(text -> text.toLowerCase(Locale.ROOT)));
    }

    HistoryFilter olderThan(Instant at) {
        return new HistoryFilter(showId, Optional.of(at.toString()), since, outcome, deviceId, objectId, search);
    }

    private static Instant time(String name, String text) {
        try {
            // An unescaped plus in the offset arrives as a space.
            OffsetDateTime time = OffsetDateTime.parse(text.replace(' ', '+'));
            if (time.getYear() > 1 && time.getYear() < 9_999) {
                return time.toInstant();
            }
        } catch (DateTimeParseException e) {
            // Said below.
        }
        throw Problem.invalid(name, "must be a time such as 2030-01-31T20:15:00Z");
    }
}

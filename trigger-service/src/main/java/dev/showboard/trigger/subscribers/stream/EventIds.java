package dev.showboard.trigger.subscribers.stream;

import dev.showboard.common.errors.Problem;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stream's event ids: a place in the history, which means something only within its epoch. */
record EventIds(String epoch) {
    private static final Pattern FORM = Pattern.compile("([0-9]{1,18})@(.+)");

    String of(long sequence) {
        return sequence + "@" + epoch;
    }

    /** Empty for an id from another epoch. */
    Optional<Long> place(String id) {
        Matcher parts = FORM.matcher(id);
        if (!parts.matches()) {
            throw Problem.invalid("Last-Event-ID", "must be the id line of an event from this stream");
        }
        return epoch.equals(parts.group(2)) ? Optional.of(Long.parseLong(parts.group(1))) : Optional.empty();
    }
}

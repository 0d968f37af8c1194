package dev.showboard.trigger.shows.consoles;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.events.ShowObjectChanged;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * What reaches one console. A console and its backups are one place in the show, which whichever is enabled fills whole.
 *
 * @param aimedOnly its main's setting
 * @param answersTo every id that means this place: the main's, the backups', and those of deleted ones
 */
public record Recipient(Console console, boolean aimedOnly, Set<UUID> answersTo) {
    static List<Recipient> of(List<Console> show) {
        Map<UUID, Set<UUID>> idsOfFamily = new HashMap<>();
        Set<UUID> aimedOnlyFamilies = new HashSet<>();
        for (Console console : show) {
            Set<UUID> ids = idsOfFamily.computeIfAbsent(console.family(), family -> new LinkedHashSet<>());
            ids.add(console.id());
            ids.addAll(console.formerIds());
            if (console.backupFor() == null && console.aimedOnly()) {
                aimedOnlyFamilies.add(console.id());
            }
        }
        return show.stream()
                .map(console -> new Recipient(
                        console,
                        aimedOnlyFamilies.contains(console.family()),
                        Collections.unmodifiableSet(requireNonNull(idsOfFamily.get(console.family())))))
                .toList();
    }

    public boolean takes(ShowObjectChanged object) {
        List<UUID> aimedAt = object.consoleIds();
        return console.enabled()
                && (console.driver().equals(Drivers.DEFAULT)
                        || !object.messages().isEmpty())
                && (aimedAt.isEmpty() ? !aimedOnly : !Collections.disjoint(answersTo, aimedAt));
    }

    public boolean takesReleaseAll() {
        return console.enabled()
                && !aimedOnly
                && !console.driver().description().types().isEmpty();
    }
}

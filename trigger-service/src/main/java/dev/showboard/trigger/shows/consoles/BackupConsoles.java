package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The rules between a console and its backups. Networked Hogs may share playback, so one Go to both could run two cues. */
final class BackupConsoles {
    private static final int MANY_FORMER_IDS = 100;

    private BackupConsoles() {}

    /** {@code show} is the show's consoles before the change. */
    static void check(Console changed, List<Console> show) {
        List<Console> others =
                show.stream().filter(other -> !other.id().equals(changed.id())).toList();
        if (changed.backupFor() != null) {
            if (others.stream().noneMatch(main -> main.id().equals(changed.backupFor()) && main.backupFor() == null)) {
                throw Problem.invalid("backupFor", "must be another console of this show that is not itself a backup");
            }
            if (others.stream().anyMatch(other -> changed.id().equals(other.backupFor()))) {
                throw Problem.invalid("backupFor", "cannot be set on a console that has a backup");
            }
        }
        for (Console other : others) {
            if (other.family().equals(changed.family()) && !other.driver().equals(changed.driver())) {
                throw Problem.invalid("driver", "must be the same for a console and its backups");
            }
            if (changed.enabled() && other.enabled() && other.family().equals(changed.family())) {
                throw ErrorCode.CONFLICT.because("“" + other.name()
                        + "” is enabled, and a console and its backup must not both get taps. Switch over instead.");
            }
        }
    }

    /**
     * The consoles that change when one is deleted. The rest of its family keeps its place: a backup becomes the main if
     * need be, the enabled one first, and the main answers to the deleted id.
     *
     * @param isAimedAt asked only when a main has gathered many ids, so that those which no object names can go
     */
    static List<Console> heirsOf(Console deleted, List<Console> show, Predicate<UUID> isAimedAt) {
        List<Console> family = show.stream()
                .filter(other ->
                        other.family().equals(deleted.family()) && !other.id().equals(deleted.id()))
                .sorted(Comparator.<Console, Boolean>comparing(other -> other.backupFor() != null)
                        .thenComparing(other -> !other.enabled()))
                .toList();
        if (family.isEmpty()) {
            return List.of();
        }
        Console main = family.get(0);
        List<UUID> ids = Stream.of(main.formerIds(), deleted.formerIds(), List.of(deleted.id()))
                .flatMap(List::stream)
                .toList();
        Console heir = main.inPlace(
                null,
                main.backupFor() == null ? main.aimedOnly() : deleted.aimedOnly(),
                ids.size() > MANY_FORMER_IDS ? ids.stream().filter(isAimedAt).toList() : ids);
        return Stream.concat(
                        Stream.of(heir),
                        family.stream()
                                .skip(1)
                                .map(backup -> backup.inPlace(heir.id(), backup.aimedOnly(), backup.formerIds())))
                .toList();
    }

    /** The consoles to disable in favour of {@code next}: its own family, or else the only other one that is enabled. */
    static List<Console> replacedBy(Console next, List<Console> show) {
        List<Console> others =
                show.stream().filter(other -> !other.id().equals(next.id())).toList();
        List<Console> family = others.stream()
                .filter(other -> other.family().equals(next.family()))
                .toList();
        if (!family.isEmpty() || next.enabled()) {
            return family;
        }
        List<Console> enabled = others.stream().filter(Console::enabled).toList();
        if (enabled.size() > 1) {
            throw ErrorCode.CONFLICT.because(
                    "Several consoles are enabled. First set which one “" + next.name() + "” is the backup for.");
        }
        return enabled;
    }
}

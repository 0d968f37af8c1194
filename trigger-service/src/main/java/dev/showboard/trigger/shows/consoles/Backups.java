package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.util.List;

/** The rules between a console and its backups. Networked Hogs may share playback, so one Go to both could run two cues. */
final class Backups {
    private Backups() {}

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
            if (changed.enabled() && other.enabled() && other.family().equals(changed.family())) {
                throw ErrorCode.CONFLICT.because("“" + other.name()
                        + "” is enabled, and a console and its backup must not both get taps. Switch over instead.");
            }
        }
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

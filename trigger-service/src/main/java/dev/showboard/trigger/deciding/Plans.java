package dev.showboard.trigger.deciding;

import dev.showboard.common.access.Device;
import dev.showboard.common.drivers.hog.HogCommand;
import dev.showboard.common.drivers.hog.HogCommands;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.intake.NotHeardOf;
import dev.showboard.common.json.WireNames;
import dev.showboard.trigger.record.journal.Attempt;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.shows.consoles.Console;
import dev.showboard.trigger.shows.consoles.ConsoleDirectory;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out, from memory, what a tap sends to which consoles. */
@Singleton
class Plans {
    private final Catalog catalog;
    private final ConsoleDirectory directory;

    /** {@code command} may throw the reason why one console cannot be sent it. */
    record Plan(
            List<Console> consoles,
            Function<Console, HogCommand> command,
            @Nullable ShowObjectChanged object) {
        Plan {
            if (consoles.isEmpty()) {
                throw ErrorCode.NO_CONSOLE.because(
                        object == null || object.consoleIds().isEmpty()
                                ? "This show has no enabled console for this tap. Add or enable one under Consoles."
                                : "None of the consoles that this object is aimed at is enabled.");
            }
        }
    }

    Plans(Catalog catalog, ConsoleDirectory directory) {
        this.catalog = catalog;
        this.directory = directory;
    }

    /** Throws the reason, or {@link NotHeardOf} for what may yet arrive. */
    Plan of(Device device, Target target) {
        if (target instanceof Target.Named named) {
            return of(device, new Target.OneObject(objectCalled(device, named), named.action(), null, null));
        }
        if (target instanceof Target.OneObject one) {
            if (!device.boardIds().isEmpty()
                    && !catalog.tiles().offer(device.boardIds(), one.objectId(), one.action())) {
                throw new NotHeardOf(
                        ErrorCode.FORBIDDEN.because("This device may fire only what is on its own boards."));
            }
            ShowObjectChanged object = catalog.object(one.objectId());
            device.requireShow(object.showId());
            requireAsSeen(object, one.version());
            HogCommands.requireSupported(object, one.action());
            return new Plan(
                    directory.receiving(object.showId(), object.consoleIds()),
                    console -> HogCommands.of(object, one.action(), console.dialect(), console.clearCommandLine()),
                    object);
        }
        if (target instanceof Target.ReleaseAll all) {
            device.requireShow(all.showId());
            catalog.requireShow(all.showId());
            return new Plan(directory.receiving(all.showId(), List.of()), console -> HogCommands.releaseAll(), null);
        }
        Target.ConsoleTest test = (Target.ConsoleTest) target;
        device.requireShow(directory.get(test.consoleId()).showId());
        Integer list = test.list();
        return new Plan(
                List.of(directory.get(test.consoleId())),
                console -> list == null
                        ? HogCommands.harmless()
                        : HogCommands.go(list, Objects.requireNonNullElse(test.dialect(), console.dialect())),
                null);
    }

    /** What an interrupted attempt was sending, as far as can still be told. */
    Optional<Plan> behind(Attempt attempt) {
        try {
            if (attempt.objectId() != null) {
                return Optional.of(
                        of(Device.admin(), new Target.OneObject(attempt.objectId(), attempt.action(), null, null)));
            }
            return attempt.kind() == Attempt.Kind.RELEASE_ALL
                    ? Optional.ofNullable(attempt.showId()).map(id -> of(Device.admin(), new Target.ReleaseAll(id)))
                    : Optional.empty();
        } catch (Problem | NotHeardOf gone) {
            return Optional.empty();
        }
    }

    private UUID objectCalled(Device device, Target.Named named) {
        List<UUID> shows = named.showsIn(catalog, device);
        if (shows.size() > 1) {
            throw Problem.invalid("show", "is the name of " + shows.size() + " shows; give its id instead");
        }
        if (shows.isEmpty()) {
            throw new NotHeardOf(
                    device.showId() == null
                            ? ErrorCode.UNKNOWN_SHOW.because("There is no show called “" + named.show() + "”.")
                            : ErrorCode.FORBIDDEN.because("This device is held to another show."));
        }
        String label =
                WireNames.of(named.type()) + " " + named.number() + (named.cue() == null ? "" : " cue " + named.cue());
        return catalog.find(new Catalog.Reference(shows.get(0), named.type(), named.number(), named.cue()))
                .orElseThrow(() -> new NotHeardOf(
                        ErrorCode.UNKNOWN_OBJECT.because("The show has no " + label + ". Add it under Objects.")))
                .objectId();
    }

    private static void requireAsSeen(ShowObjectChanged object, @Nullable Long seen) {
        if (seen != null && seen > object.version()) {
            throw new NotHeardOf(ErrorCode.STALE_OBJECT.because(
                    "The latest change to this object has not arrived yet. Intent again."));
        }
        if (seen != null && seen < object.commandVersion()) {
            throw ErrorCode.STALE_OBJECT.because(
                    "What this object sends has just been changed. Check it, then tap again.");
        }
    }
}

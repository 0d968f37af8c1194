package dev.showboard.trigger.deciding;

import dev.showboard.common.access.Device;
import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.OwnMessages;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.intake.NotHeardOf;
import dev.showboard.common.json.WireNames;
import dev.showboard.trigger.record.journal.Tap;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.shows.consoles.Console;
import dev.showboard.trigger.shows.consoles.ConsoleDirectory;
import dev.showboard.trigger.shows.consoles.Recipient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Works out, from memory, whether an intent is allowed and which consoles it goes to. What they are sent is their drivers' word. */
@Singleton
class Decisions {
    private final Catalog catalog;
    private final ConsoleDirectory directory;

    /** {@code transmission} may throw the reason why one console cannot be sent it. */
    record Decision(
            List<Console> consoles,
            BiFunction<Driver, Settings, Transmission> transmission,
            @Nullable ShowObjectChanged object) {
        Decision {
            if (consoles.isEmpty()) {
                throw ErrorCode.NO_CONSOLE.because(
                        object == null || object.consoleIds().isEmpty()
                                ? "This show has no enabled console for this tap. Add or enable one under Consoles."
                                : "None of the consoles that this object is aimed at is enabled and can take it.");
            }
        }
    }

    Decisions(Catalog catalog, ConsoleDirectory directory) {
        this.catalog = catalog;
        this.directory = directory;
    }

    /** Throws the reason, or {@link NotHeardOf} for what may yet arrive. */
    Decision of(Device device, TapRequest request) {
        if (request instanceof TapRequest.Named named) {
            return fire(device, objectCalled(device, named), named.action(), null);
        }
        if (request instanceof TapRequest.OneObject one) {
            return fire(device, one.objectId(), one.action(), one.objectVersion());
        }
        if (request instanceof TapRequest.ReleaseAll all) {
            return releaseAll(device, all.showId());
        }
        TapRequest.ConsoleTest test = (TapRequest.ConsoleTest) request;
        Console console = directory.get(test.consoleId());
        device.requireShow(console.showId());
        return new Decision(
                List.of(console),
                (driver, saved) -> driver.test(test.list(), test.tried().orElse(saved)),
                null);
    }

    /** What an interrupted tap was sending, as far as can still be told. */
    Optional<Decision> behind(Tap tap) {
        try {
            if (tap.objectId() != null) {
                return Optional.of(fire(Device.admin(), tap.objectId(), tap.action(), null));
            }
            return tap.kind() == Tap.Kind.RELEASE_ALL
                    ? Optional.ofNullable(tap.showId()).map(id -> releaseAll(Device.admin(), id))
                    : Optional.empty();
        } catch (Problem | NotHeardOf gone) {
            return Optional.empty();
        }
    }

    private Decision releaseAll(Device device, UUID showId) {
        device.requireShow(showId);
        catalog.requireShow(showId);
        return new Decision(directory.receiving(showId, Recipient::takesReleaseAll), Driver::releaseAll, null);
    }

    private Decision fire(Device device, UUID objectId, Action action, @Nullable Long seenVersion) {
        if (device.showId() != null) {
            catalog.requireHeld(device.showId());
        }
        if (!device.boardIds().isEmpty() && !catalog.items().offer(device.boardIds(), objectId, action)) {
            throw new NotHeardOf(ErrorCode.FORBIDDEN.because("This device may fire only what is on its own boards."));
        }
        ShowObjectChanged object = catalog.object(objectId);
        device.requireShow(object.showId());
        catalog.requireHeld(object.showId());
        requireAsSeen(object, seenVersion);
        BiFunction<Driver, Settings, Transmission> transmission = transmissionOf(object, action);
        return new Decision(
                directory.receiving(object.showId(), recipient -> recipient.takes(object)), transmission, object);
    }

    private static BiFunction<Driver, Settings, Transmission> transmissionOf(ShowObjectChanged object, Action action) {
        if (object.messages().isEmpty()) {
            Drivers.DEFAULT.requireSupported(object, action);
            return (driver, settings) -> driver.fire(object, action, settings);
        }
        List<OscMessage> own = OwnMessages.of(object, action);
        return (driver, settings) -> driver.carry(own, settings);
    }

    private UUID objectCalled(Device device, TapRequest.Named named) {
        List<UUID> shows = named.showsIn(catalog, device);
        if (shows.size() > 1) {
            throw Problem.invalid("show", "is the name of " + shows.size() + " shows; give its id instead");
        }
        if (shows.isEmpty()) {
            throw new NotHeardOf(
                    device.showId() == null
                            ? ErrorCode.UNKNOWN_SHOW.because("There is no show called “" + named.showName() + "”.")
                            : ErrorCode.FORBIDDEN.because("This device is held to another show."));
        }
        catalog.requireHeld(shows.get(0));
        ObjectType type = named.type().value();
        String number = named.number().text();
        String label = WireNames.of(type) + " " + number + (named.cue() == null ? "" : " cue " + named.cueText());
        return catalog.find(new Catalog.Reference(shows.get(0), type, number, named.cueText()))
                .orElseThrow(() -> new NotHeardOf(
                        ErrorCode.UNKNOWN_OBJECT.because("The show has no " + label + ". Add it under Objects.")))
                .objectId();
    }

    private static void requireAsSeen(ShowObjectChanged object, @Nullable Long seen) {
        if (seen != null && seen > object.version()) {
            throw new NotHeardOf(
                    ErrorCode.STALE_OBJECT.because("The latest change to this object has not arrived yet. Tap again."));
        }
        if (seen != null && seen < object.commandVersion()) {
            throw ErrorCode.STALE_OBJECT.because(
                    "What this object sends has just been changed. Check it, then tap again.");
        }
    }
}

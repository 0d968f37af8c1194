package dev.showboard.trigger.deciding;

import dev.showboard.common.access.Device;
import dev.showboard.common.events.ObjectTriggered;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.trigger.record.journal.Tap;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.shows.consoles.Console;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Names taps as the history does. */
@Singleton
class TapDescriber {
    private final Catalog catalog;
    private final AtomicLong lastMicros = new AtomicLong();

    /** What a tap was for, as far as that is known. */
    private record Subject(
            Tap.Kind kind,
            @Nullable UUID showId,
            @Nullable UUID objectId,
            @Nullable ObjectType type,
            @Nullable String number,
            @Nullable String cue,
            String name) {
        static Subject of(ShowObjectChanged object) {
            return new Subject(
                    Tap.Kind.OBJECT,
                    object.showId(),
                    object.objectId(),
                    object.type(),
                    object.number(),
                    object.cue(),
                    object.name());
        }
    }

    TapDescriber(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Without a decision, it says what is known. */
    Tap describe(Device device, Intent intent, Decisions.@Nullable Decision decision) {
        TapRequest request = intent.request();
        Subject subject = decision != null && decision.object() != null
                ? Subject.of(decision.object())
                : subjectOf(device, request, decision);
        return new Tap(
                intent.triggerId(),
                nextTime(),
                subject.kind(),
                subject.showId(),
                subject.objectId(),
                subject.type(),
                subject.number(),
                subject.cue(),
                subject.name(),
                request.action(),
                request instanceof TapRequest.OneObject one ? one.itemId() : null,
                new ObjectTriggered.Source(device.id(), device.name()));
    }

    private Subject subjectOf(Device device, TapRequest request, Decisions.@Nullable Decision decision) {
        if (request instanceof TapRequest.Named named) {
            List<UUID> shows = named.showsIn(catalog, device);
            UUID showId = shows.size() == 1 ? shows.get(0) : null;
            String number = named.number().text();
            return new Subject(Tap.Kind.OBJECT, showId, null, named.type().value(), number, named.cueText(), "");
        }
        if (request instanceof TapRequest.OneObject one) {
            return catalog.find(one.objectId()).map(Subject::of).orElseGet(() -> {
                UUID showId = catalog.showOf(one.objectId()).orElse(null);
                return new Subject(Tap.Kind.OBJECT, showId, one.objectId(), null, null, null, "");
            });
        }
        if (request instanceof TapRequest.ReleaseAll all) {
            return new Subject(Tap.Kind.RELEASE_ALL, all.showId(), null, null, null, null, "");
        }
        Integer list = ((TapRequest.ConsoleTest) request).list();
        Console console = decision == null ? null : decision.consoles().get(0);
        return new Subject(
                Tap.Kind.TEST,
                console == null ? null : console.showId(),
                null,
                list == null ? null : ObjectType.LIST,
                Objects.toString(list, null),
                null,
                console == null ? "" : console.name());
    }

    private Instant nextTime() {
        long now = TimeUnit.MILLISECONDS.toMicros(System.currentTimeMillis());
        long micros = lastMicros.updateAndGet(last -> now < last - 1_000_000 ? now : Math.max(last + 1, now));
        return Instant.ofEpochSecond(0, micros * 1_000);
    }
}

package dev.showboard.trigger.deciding;

import dev.showboard.common.access.Device;
import dev.showboard.common.events.ObjectTriggered;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.trigger.record.journal.Attempt;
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
class Attempts {
    private final Catalog catalog;
    private final AtomicLong lastMicros = new AtomicLong();

    /** What a tap was for, as far as that is known. */
    private record Subject(
            Attempt.Kind kind,
            @Nullable UUID showId,
            @Nullable UUID objectId,
            @Nullable ObjectType type,
            @Nullable String number,
            @Nullable String cue,
            String name) {
        static Subject of(ShowObjectChanged object) {
            return new Subject(
                    Attempt.Kind.OBJECT,
                    object.showId(),
                    object.objectId(),
                    object.type(),
                    object.number(),
                    object.cue(),
                    object.name());
        }
    }

    Attempts(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Without a plan, it says what is known. */
    Attempt describe(Device device, Intent tap, Plans.@Nullable Plan plan) {
        Target target = tap.target();
        Subject subject =
                plan != null && plan.object() != null ? Subject.of(plan.object()) : subjectOf(device, target, plan);
        return new Attempt(
                tap.triggerId(),
                nextTime(),
                subject.kind(),
                subject.showId(),
                subject.objectId(),
                subject.type(),
                subject.number(),
                subject.cue(),
                subject.name(),
                target.action(),
                target instanceof Target.OneObject one ? one.itemId() : null,
                new ObjectTriggered.Source(device.id(), device.name()));
    }

    private Subject subjectOf(Device device, Target target, Plans.@Nullable Plan plan) {
        if (target instanceof Target.Named named) {
            List<UUID> shows = named.showsIn(catalog, device);
            return new Subject(
                    Attempt.Kind.OBJECT,
                    shows.size() == 1 ? shows.get(0) : null,
                    null,
                    named.type(),
                    named.number(),
                    named.cue(),
                    "");
        }
        if (target instanceof Target.OneObject one) {
            return catalog.find(one.objectId())
                    .map(Subject::of)
                    .orElseGet(() -> new Subject(
                            Attempt.Kind.OBJECT,
                            catalog.showOf(one.objectId()).orElse(null),
                            one.objectId(),
                            null,
                            null,
                            null,
                            ""));
        }
        if (target instanceof Target.ReleaseAll all) {
            return new Subject(Attempt.Kind.RELEASE_ALL, all.showId(), null, null, null, null, "");
        }
        Integer list = ((Target.ConsoleTest) target).list();
        Console console = plan == null ? null : plan.consoles().get(0);
        return new Subject(
                Attempt.Kind.TEST,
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

package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardDeleted;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.common.intake.NotHeardOf;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Every show's objects, in memory, as taps read them. Any thread may read; stale and repeated events change nothing. */
@Singleton
public class Catalog {
    private final Map<UUID, ShowChanged> shows = new ConcurrentHashMap<>();
    private final Map<Reference, UUID> byReference = new ConcurrentHashMap<>();
    private final Tiles tiles = new Tiles();
    private final Set<UUID> deletedShows = ConcurrentHashMap.newKeySet();
    private final Map<UUID, ShowObjectChanged> objects = new ConcurrentHashMap<>();
    private final Map<UUID, ShowObjectDeleted> deletedObjects = new ConcurrentHashMap<>();

    /** How a console knows an object. */
    public record Reference(
            UUID showId,
            ObjectType type,
            String number,
            @Nullable String cue) {
        static Reference of(ShowObjectChanged object) {
            return new Reference(object.showId(), object.type(), object.number(), object.cue());
        }
    }

    public Tiles tiles() {
        return tiles;
    }

    public Optional<ShowObjectChanged> find(Reference reference) {
        return Optional.ofNullable(byReference.get(reference))
                .flatMap(this::find)
                .filter(object -> Reference.of(object).equals(reference));
    }

    /** The shows that have this id, or this name in any case. */
    public List<UUID> showsCalled(String text) {
        return shows.values().stream()
                .filter(show -> show.name().equalsIgnoreCase(text)
                        || show.showId().toString().equalsIgnoreCase(text))
                .map(ShowChanged::showId)
                .toList();
    }

    public ShowObjectChanged object(UUID id) {
        ShowObjectChanged object = objects.get(id);
        if (object == null) {
            Problem unknown = Problem.unknownObject(id);
            throw deletedObjects.containsKey(id) ? unknown : new NotHeardOf(unknown);
        }
        return object;
    }

    public Optional<ShowObjectChanged> find(UUID id) {
        return Optional.ofNullable(objects.get(id));
    }

    /** Also for an object that has been deleted. */
    public Optional<UUID> showOf(UUID objectId) {
        return find(objectId)
                .map(Event::showId)
                .or(() -> Optional.ofNullable(deletedObjects.get(objectId)).map(Event::showId));
    }

    /** It looks through every object. */
    public boolean isAimedAt(UUID consoleId) {
        return objects.values().stream().anyMatch(object -> object.consoleIds().contains(consoleId));
    }

    public void requireShow(UUID id) {
        if (!shows.containsKey(id)) {
            throw isDeleted(id) ? Problem.unknownShow(id) : new NotHeardOf(Problem.unknownShow(id));
        }
    }

    /** Empty for a show that has not been heard of. */
    public String nameOf(UUID showId) {
        ShowChanged show = shows.get(showId);
        return show == null ? "" : show.name();
    }

    void forgetDeleted(UUID objectId) {
        deletedObjects.remove(objectId);
    }

    public boolean isDeleted(UUID showId) {
        return deletedShows.contains(showId);
    }

    public synchronized void apply(Event event) {
        UUID showId = event.showId();
        if (isDeleted(showId)) {
            return;
        }
        if (event instanceof ShowDeleted) {
            deletedShows.add(showId);
            shows.remove(showId);
            tiles.forgetShow(showId);
            byReference.keySet().removeIf(reference -> reference.showId().equals(showId));
            objects.values().removeIf(object -> object.showId().equals(showId));
            deletedObjects.values().removeIf(object -> object.showId().equals(showId));
            return;
        }
        shows.merge(
                showId,
                event instanceof ShowChanged show ? show : new ShowChanged(showId, 0, ""),
                (held, given) -> given.version() > held.version() ? given : held);
        if (event instanceof ShowObjectDeleted gone) {
            deletedObjects.put(gone.objectId(), gone);
            unlist(objects.remove(gone.objectId()));
        } else if (event instanceof ShowObjectChanged changed && isNews(changed)) {
            unlist(objects.put(changed.objectId(), changed));
            byReference.put(Reference.of(changed), changed.objectId());
        } else if (event instanceof BoardChanged changed) {
            tiles.apply(changed);
        } else if (event instanceof BoardDeleted gone) {
            tiles.apply(gone);
        }
    }

    private boolean isNews(ShowObjectChanged changed) {
        return !deletedObjects.containsKey(changed.objectId())
                && find(changed.objectId())
                        .filter(held -> held.version() >= changed.version())
                        .isEmpty();
    }

    private void unlist(@Nullable ShowObjectChanged old) {
        if (old != null) {
            byReference.remove(Reference.of(old), old.objectId());
        }
    }

    /** The fewest events that would build this catalog again. */
    synchronized List<Event> asEvents() {
        List<Event> events = new ArrayList<>();
        events.addAll(shows.values());
        events.addAll(tiles.asEvents());
        deletedShows.forEach(id -> events.add(new ShowDeleted(id, 0)));
        events.addAll(objects.values());
        events.addAll(deletedObjects.values());
        return events;
    }
}

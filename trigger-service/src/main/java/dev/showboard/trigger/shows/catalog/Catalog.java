package dev.showboard.trigger.shows.catalog;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.errors.ErrorCode;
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
import dev.showboard.common.limits.FairCache;
import dev.showboard.common.limits.Weights;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Every show's objects, in memory, as taps read them. Any thread may read; stale and repeated events change nothing. */
@Singleton
public class Catalog {
    // A repeated event follows soon after the first, so the newest deletions are enough. The database has them all.
    private static final int MAX_MARKERS = 30_000;

    private final Map<UUID, ShowChanged> shows = new ConcurrentHashMap<>();
    private final Map<Reference, UUID> byReference = new ConcurrentHashMap<>();
    private final Items items = new Items();
    private final Set<UUID> deletedShows = ConcurrentHashMap.newKeySet();
    private final Map<UUID, ShowObjectChanged> objects = new ConcurrentHashMap<>();
    // The deletions of objects and of boards.
    private final FairCache<UUID, Event> markers = new FairCache<>(MAX_MARKERS);
    private final Room room;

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

    /** One that holds whatever it is given. */
    public Catalog() {
        this(Long.MAX_VALUE);
    }

    @Inject
    Catalog(@ConfigProperty(name = "showboard.catalog-limit") MemorySize limit) {
        this(limit.asLongValue());
    }

    Catalog(long capacity) {
        this.room = new Room(capacity);
    }

    public Room room() {
        return room;
    }

    public Items items() {
        return items;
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
            if (markers.get(id) != null) {
                throw Problem.unknownObject(id);
            }
            throw new NotHeardOf(
                    room.hasAnyTooLarge()
                            ? ErrorCode.UNKNOWN_OBJECT.because("There is no object " + id
                                    + ", or its show is too large to hold. See the System page.")
                            : Problem.unknownObject(id));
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
                .or(() -> Optional.ofNullable(markers.get(objectId)).map(Event::showId));
    }

    /** It looks through every object. One that is not held may be aimed anywhere. */
    public boolean isAimedAt(UUID consoleId) {
        return room.hasAnyTooLarge()
                || objects.values().stream()
                        .anyMatch(object -> object.consoleIds().contains(consoleId));
    }

    /** Throws if the show's objects cannot be fired, because they do not fit in memory. */
    public void requireHeld(UUID showId) {
        if (room.isTooLarge(showId)) {
            throw ErrorCode.UNAVAILABLE.because(
                    "This show is too large to hold, so the tap was not sent. See the System page.");
        }
    }

    /** It looks through every object. */
    long objectBytes() {
        return objects.values().stream().mapToLong(Weights::of).sum();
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
        markers.remove(objectId);
    }

    public boolean isDeleted(UUID showId) {
        return deletedShows.contains(showId);
    }

    public synchronized void apply(Event event) {
        if (isDeleted(event.showId())) {
            return;
        }
        if (event instanceof ShowDeleted) {
            deletedShows.add(event.showId());
            shows.remove(event.showId());
            vacate(event.showId(), false);
            return;
        }
        ShowChanged given = event instanceof ShowChanged show ? show : new ShowChanged(event.showId(), 0, "");
        // All of a show's objects share this one copy of its id.
        UUID showId = requireNonNull(shows.merge(
                        event.showId(), given, (held, news) -> news.version() > held.version() ? news : held))
                .showId();
        if (room.takes(showId)) {
            room.grow(showId, take(showId, event)).ifPresent(this::leaveOut);
        }
    }

    /** Drops the show's objects and items, and takes none of them until it is brought back. */
    synchronized void leaveOut(UUID showId) {
        if (!isDeleted(showId)) {
            vacate(showId, true);
        }
    }

    synchronized void beginReturn(UUID showId) {
        room.beginReturn(showId);
    }

    synchronized void endReturn(UUID showId) {
        room.endReturn(showId);
    }

    /** For a snapshot that turns out to be damaged after part of it was applied. */
    synchronized void clear() {
        Stream.concat(shows.keySet().stream(), room.tooLarge().stream()).forEach(id -> vacate(id, false));
        shows.clear();
        deletedShows.clear();
    }

    /** Gives the growth in bytes. */
    private long take(UUID showId, Event event) {
        if (event instanceof ShowObjectDeleted gone) {
            markers.put(showId, gone.objectId(), gone);
            return -unlist(objects.remove(gone.objectId()));
        }
        if (event instanceof ShowObjectChanged changed && isNews(changed)) {
            ShowObjectChanged object = Sharing.of(showId, changed);
            long freed = unlist(objects.put(object.objectId(), object));
            byReference.put(Reference.of(object), object.objectId());
            return Weights.of(object) - freed;
        }
        if (event instanceof BoardDeleted gone) {
            markers.put(showId, gone.boardId(), gone);
            return items.remove(gone.boardId());
        }
        if (event instanceof BoardChanged changed && markers.get(changed.boardId()) == null) {
            // This is how the first release's snapshot marks a deleted board.
            return changed.revision() == Long.MAX_VALUE
                    ? take(showId, new BoardDeleted(showId, changed.boardId(), 0, 0))
                    : items.apply(changed, showId);
        }
        return 0;
    }

    private void vacate(UUID showId, boolean asTooLarge) {
        room.vacate(showId, asTooLarge);
        items.forgetShow(showId);
        byReference.keySet().removeIf(reference -> reference.showId().equals(showId));
        objects.values().removeIf(object -> object.showId().equals(showId));
        markers.removeAllOf(showId);
    }

    private boolean isNews(ShowObjectChanged changed) {
        return markers.get(changed.objectId()) == null
                && find(changed.objectId())
                        .filter(held -> held.version() >= changed.version())
                        .isEmpty();
    }

    /** Gives the bytes that it took. */
    private long unlist(@Nullable ShowObjectChanged old) {
        if (old == null) {
            return 0;
        }
        byReference.remove(Reference.of(old), old.objectId());
        return Weights.of(old);
    }

    /** The fewest events that would build this catalog again. */
    synchronized List<Event> asEvents() {
        List<Event> events = new ArrayList<>(shows.values());
        deletedShows.forEach(id -> events.add(new ShowDeleted(id, 0)));
        events.addAll(objects.values());
        events.addAll(markers.values());
        List<Supplier<Event>> boards = items.asEvents();
        return new AbstractList<>() {
            @Override
            public Event get(int i) {
                return i < events.size()
                        ? events.get(i)
                        : boards.get(i - events.size()).get();
            }

            @Override
            public int size() {
                return events.size() + boards.size();
            }
        };
    }
}

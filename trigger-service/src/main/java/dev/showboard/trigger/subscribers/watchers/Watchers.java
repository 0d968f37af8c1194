package dev.showboard.trigger.subscribers.watchers;

import dev.showboard.common.json.Json;
import dev.showboard.common.sockets.ExpressLane;
import dev.showboard.common.sockets.Outlet;
import dev.showboard.trigger.deciding.Taps;
import dev.showboard.trigger.record.journal.Tap;
import dev.showboard.trigger.record.journal.TapResult;
import dev.showboard.trigger.record.journal.Trigger;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.shows.catalog.Item;
import dev.showboard.trigger.shows.status.Feedback;
import dev.showboard.trigger.shows.status.ShowStatus;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells the devices that watch a show of its status and of each other's taps. All of that is gathered and sent ten times
 * a second at most, so that however many watch, a tap never waits for them.
 */
@Singleton
public class Watchers {
    private static final long ROUND_MILLIS = 100;
    private static final int MAX_FIRED_A_ROUND = 200;

    private final Map<Scope, Audience> audiences = new ConcurrentHashMap<>();
    private final AtomicBoolean roundIsDue = new AtomicBoolean();
    private final Feedback feedback;
    private final Catalog catalog;
    private final ExpressLane lane;
    private final Vertx vertx;

    @RegisterForReflection
    record Fired(UUID triggerId, UUID itemId) {}

    private static final class Audience {
        final Set<Outlet> outlets = ConcurrentHashMap.newKeySet();
        // Those of them that have not been told the status yet.
        final Set<Outlet> newcomers = ConcurrentHashMap.newKeySet();
        final BlockingQueue<Fired> fired = new LinkedBlockingQueue<>(MAX_FIRED_A_ROUND);

        // Only the rounds use it, and they run one at a time.
        @Nullable
        ShowStatus told;
    }

    /** With boards named, only what is on them is told. */
    public record Scope(UUID showId, List<UUID> boardIds) {}

    Watchers(Feedback feedback, Catalog catalog, ExpressLane lane, Vertx vertx) {
        this.feedback = feedback;
        this.catalog = catalog;
        this.lane = lane;
        this.vertx = vertx;
    }

    void start(@Observes StartupEvent event, Taps taps) {
        taps.observe(this::note);
    }

    /** The status follows with the next round, so however often a socket asks, it costs one status a round. */
    public void add(Scope scope, Outlet outlet) {
        audiences.compute(scope, (id, existing) -> {
            Audience joined = existing == null ? new Audience() : existing;
            joined.outlets.add(outlet);
            joined.newcomers.add(outlet);
            return joined;
        });
        planRound(1);
    }

    public void remove(Scope scope, Outlet outlet) {
        audiences.computeIfPresent(scope, (id, audience) -> {
            audience.outlets.remove(outlet);
            audience.newcomers.remove(outlet);
            return audience.outlets.isEmpty() ? null : audience;
        });
    }

    private void note(Trigger trigger) {
        Tap tap = trigger.tap();
        if (tap.itemId() != null && trigger.result().outcome() == TapResult.Outcome.SENT) {
            Fired fired = new Fired(tap.triggerId(), tap.itemId());
            audiences.forEach((scope, audience) -> {
                if (scope.showId().equals(tap.showId())) {
                    // Past the limit a flash is left out, which harms nothing.
                    var unused = audience.fired.offer(fired);
                }
            });
        }
    }

    private void planRound(long inMillis) {
        if (!audiences.isEmpty() && roundIsDue.compareAndSet(false, true)) {
            vertx.setTimer(
                    inMillis, timer -> Infrastructure.getDefaultWorkerPool().execute(this::round));
        }
    }

    private void round() {
        try {
            audiences.forEach(this::tell);
        } finally {
            roundIsDue.set(false);
            planRound(ROUND_MILLIS);
        }
    }

    private ShowStatus statusOf(Scope scope) {
        ShowStatus whole = feedback.statusOf(scope.showId());
        if (scope.boardIds().isEmpty() || whole.playbacks().isEmpty()) {
            return whole;
        }
        Set<List<Object>> shown = catalog.items()
                .on(scope.boardIds())
                .flatMap(item -> catalog.find(item.objectId()).stream())
                .map(object -> List.<Object>of(object.type(), object.number()))
                .collect(Collectors.toSet());
        List<ShowStatus.PlaybackStatus> playbacks = whole.playbacks().stream()
                .filter(playback -> shown.contains(List.<Object>of(playback.type(), playback.number())))
                .toList();
        return new ShowStatus(whole.showId(), whole.consoles(), playbacks);
    }

    private void tell(Scope scope, Audience audience) {
        List<Outlet> newcomers = List.copyOf(audience.newcomers);
        newcomers.forEach(audience.newcomers::remove);
        List<Fired> fired = new ArrayList<>();
        if (audience.fired.drainTo(fired) > 0 && !scope.boardIds().isEmpty()) {
            Set<UUID> own = catalog.items().on(scope.boardIds()).map(Item::id).collect(Collectors.toSet());
            fired.removeIf(tap -> !own.contains(tap.itemId()));
        }
        ShowStatus status = statusOf(scope);
        Collection<Outlet> untold = status.equals(audience.told) ? newcomers : audience.outlets;
        audience.told = status;
        if (!fired.isEmpty()) {
            lane.trickle(audience.outlets, Json.frame("fired", Map.of("taps", fired)));
        }
        if (!untold.isEmpty()) {
            lane.trickle(untold, Json.frame("status", status));
        }
    }
}

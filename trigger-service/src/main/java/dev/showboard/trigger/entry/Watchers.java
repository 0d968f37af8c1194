package dev.showboard.trigger.entry;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.json.Json;
import dev.showboard.common.sockets.ExpressLane;
import dev.showboard.common.sockets.Outlet;
import dev.showboard.trigger.deciding.Taps;
import dev.showboard.trigger.record.journal.Attempt;
import dev.showboard.trigger.record.journal.TapResult;
import dev.showboard.trigger.record.journal.Trigger;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.shows.status.Feedback;
import dev.showboard.trigger.shows.status.ShowStatus;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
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
class Watchers {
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
        final BlockingQueue<Fired> fired = new LinkedBlockingQueue<>(MAX_FIRED_A_ROUND);

        @Nullable
        ShowStatus told;
    }

    /** With boards named, only what is on them is told. */
    record Scope(UUID showId, List<UUID> boardIds) {}

    Watchers(Feedback feedback, Catalog catalog, ExpressLane lane, Vertx vertx) {
        this.feedback = feedback;
        this.catalog = catalog;
        this.lane = lane;
        this.vertx = vertx;
    }

    void start(@Observes StartupEvent event, Taps taps) {
        taps.observe(this::note);
    }

    void add(Scope scope, Outlet outlet) {
        Audience audience = requireNonNull(audiences.compute(scope, (id, existing) -> {
            Audience joined = existing == null ? new Audience() : existing;
            joined.outlets.add(outlet);
            return joined;
        }));
        // What the others were last told, so that the next change reaches all alike.
        synchronized (audience) {
            if (audience.told == null) {
                audience.told = statusOf(scope);
            }
            lane.trickle(List.of(outlet), Json.frame("status", audience.told));
        }
        planRound();
    }

    void remove(Scope scope, Outlet outlet) {
        audiences.computeIfPresent(
                scope,
                (id, audience) -> audience.outlets.remove(outlet) && audience.outlets.isEmpty() ? null : audience);
    }

    private void note(Trigger trigger) {
        Attempt attempt = trigger.attempt();
        if (attempt.itemId() != null && trigger.result().outcome() == TapResult.Outcome.SENT) {
            Fired fired = new Fired(attempt.triggerId(), attempt.itemId());
            audiences.forEach((scope, audience) -> {
                if (scope.showId().equals(attempt.showId())) {
                    // Past the limit a flash is left out, which harms nothing.
                    var unused = audience.fired.offer(fired);
                }
            });
        }
    }

    private void planRound() {
        if (!audiences.isEmpty() && roundIsDue.compareAndSet(false, true)) {
            vertx.setTimer(
                    ROUND_MILLIS, timer -> Infrastructure.getDefaultWorkerPool().execute(this::round));
        }
    }

    private void round() {
        try {
            audiences.forEach(this::tell);
        } finally {
            roundIsDue.set(false);
            planRound();
        }
    }

    private ShowStatus statusOf(Scope scope) {
        ShowStatus whole = feedback.statusOf(scope.showId());
        if (scope.boardIds().isEmpty() || whole.playbacks().isEmpty()) {
            return whole;
        }
        Set<List<Object>> shown = catalog.tiles()
                .on(scope.boardIds())
                .flatMap(item -> catalog.find(item.objectId()).stream())
                .map(object -> List.<Object>of(object.type(), object.number()))
                .collect(Collectors.toSet());
        return new ShowStatus(
                whole.showId(),
                whole.consoles(),
                whole.playbacks().stream()
                        .filter(playback -> shown.contains(List.<Object>of(playback.type(), playback.number())))
                        .toList());
    }

    private void tell(Scope scope, Audience audience) {
        List<String> frames = new ArrayList<>();
        List<Fired> fired = new ArrayList<>();
        if (audience.fired.drainTo(fired) > 0 && !scope.boardIds().isEmpty()) {
            Set<UUID> own = catalog.tiles()
                    .on(scope.boardIds())
                    .map(BoardChanged.Item::id)
                    .collect(Collectors.toSet());
            fired.removeIf(tap -> !own.contains(tap.itemId()));
        }
        if (!fired.isEmpty()) {
            frames.add(Json.frame("fired", Map.of("taps", fired)));
        }
        ShowStatus status = statusOf(scope);
        synchronized (audience) {
            if (!status.equals(audience.told)) {
                audience.told = status;
                frames.add(Json.frame("status", status));
            }
            frames.forEach(frame -> lane.trickle(audience.outlets, frame));
        }
    }
}

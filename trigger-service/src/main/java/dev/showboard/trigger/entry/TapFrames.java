package dev.showboard.trigger.entry;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.access.Device;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Json;
import dev.showboard.trigger.deciding.Intent;
import dev.showboard.trigger.deciding.TapRequest;
import dev.showboard.trigger.deciding.Taps;
import dev.showboard.trigger.links.ServerClock;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Answers the frames of the trigger socket. A bad frame gets its reason and leaves the socket open. */
final class TapFrames {
    private enum FrameType {
        TRIGGER,
        RELEASE_ALL,
        WATCH
    }

    /** One socket. */
    interface Peer {
        Device device();

        void reply(String frame);

        void watch(UUID showId);
    }

    private final Taps taps;
    private final TapAges ages;
    private final ServerClock clock;

    TapFrames(Taps taps, TapAges ages, ServerClock clock) {
        this.taps = taps;
        this.ages = ages;
        this.clock = clock;
    }

    void answer(Peer peer, String frame, Arrival arrival) {
        String triggerId = null;
        try {
            Input input = Input.parse(frame);
            // Read first and by itself, so that the refusal of anything else can name the tap.
            triggerId = input.optional("triggerId").map(Field::text).orElse(null);
            FrameType type = input.required("type").oneOf(FrameType.class);
            if (type == FrameType.WATCH) {
                UUID showId = input.required("showId").id();
                peer.device().requireShow(showId);
                peer.watch(showId);
                return;
            }
            Device device = peer.device();
            device.require(Role.OPERATOR, type == FrameType.TRIGGER ? Reach.BOARDS : Reach.SHOW);
            TapRequest request = type == FrameType.TRIGGER
                    ? input.as(TapRequest.OneObject.class)
                    : input.as(TapRequest.ReleaseAll.class);
            long madeAt = ages.madeAt(device, request.sentAt(), arrival, arrival.latest());
            taps.fire(device, Intent.of(request, madeAt), result -> peer.reply(Json.frame("result", result)));
        } catch (Problem problem) {
            peer.reply(refusal(triggerId, problem));
        }
    }

    String tick() {
        return "{\"type\":\"tick\",\"now\":" + clock.now() + "}";
    }

    private static String refusal(@Nullable String triggerId, Problem problem) {
        ObjectNode frame = Json.object()
                .put("outcome", "refused")
                .putPOJO("code", problem.code())
                .put("detail", problem.detail());
        if (triggerId != null) {
            frame.put("triggerId", triggerId).putArray("consoles");
        }
        return Json.frame(triggerId == null ? "error" : "result", frame);
    }
}

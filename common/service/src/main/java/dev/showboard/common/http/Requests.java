package dev.showboard.common.http;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.access.Device;
import dev.showboard.common.json.Input;
import dev.showboard.common.limits.Holder;
import io.vertx.ext.web.RoutingContext;
import java.util.UUID;

/** What {@link Gate} and {@link BodyReader} have learnt about a request. */
public final class Requests {
    private static final String DEVICE = "showboard.device";
    private static final String BODY = "showboard.body";

    private Requests() {}

    public static Device device(RoutingContext request) {
        return requireNonNull(request.get(DEVICE));
    }

    public static Holder holder(RoutingContext request) {
        return Holder.of(device(request));
    }

    /** Gives the id back, or throws if the device is held to another show. */
    public static UUID allowedShow(RoutingContext request, UUID showId) {
        device(request).requireShow(showId);
        return showId;
    }

    public static Input input(RoutingContext request) {
        return Input.parse(body(request).bytes());
    }

    public static Body body(RoutingContext request) {
        Body body = request.get(BODY);
        return body == null ? new Body() : body;
    }

    static void setDevice(RoutingContext request, Device device) {
        request.put(DEVICE, device);
    }

    static void setBody(RoutingContext request, Body body) {
        request.put(BODY, body);
    }
}

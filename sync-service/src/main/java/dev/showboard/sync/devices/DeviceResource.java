package dev.showboard.sync.devices;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.http.Forwarding;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/devices")
public class DeviceResource {
    private static final Pattern THIS_MACHINE = Pattern.compile("(localhost|127\\.[\\d.]+|\\[::1])(:\\d+)?");

    private final Devices devices;
    private final Presence presence;
    private final Tokens tokens;
    private final Optional<String> publicUrl;

    DeviceResource(
            Devices devices,
            Presence presence,
            Tokens tokens,
            @ConfigProperty(name = "showboard.public-url") Optional<String> publicUrl) {
        this.devices = devices;
        this.presence = presence;
        this.tokens = tokens;
        this.publicUrl = publicUrl;
    }

    @POST
    @ResponseStatus(201)
    public Uni<ObjectNode> add(RoutingContext request) {
        PairingCode code = PairingCode.generate();
        return devices.add(Requests.input(request), code)
                .map(row -> withPairing(row, code, request).put("token", tokens.issue(row.device())));
    }

    @GET
    public Uni<List<ObjectNode>> list() {
        return presence.note()
                .chain(devices::all)
                .map(rows -> rows.stream().map(DeviceResource::view).toList());
    }

    @POST
    @Path("{id}/pairing")
    public Uni<ObjectNode> renew(@RestPath String id, RoutingContext request) {
        PairingCode code = PairingCode.generate();
        return devices.renew(Ids.inPath("device", id), code).map(row -> withPairing(row, code, request));
    }

    @POST
    @Path("republish")
    public Uni<Void> republish() {
        return devices.republish();
    }

    @DELETE
    @Path("{id}")
    @InForce
    public Uni<Void> revoke(@RestPath String id) {
        return devices.revoke(Ids.inPath("device", id));
    }

    private ObjectNode withPairing(StoredDevice row, PairingCode code, RoutingContext request) {
        return view(row)
                .put("pairingUrl", reachableUrl(request) + "/pair?code=" + code.readable())
                .put("pairingCode", code.readable())
                .putPOJO("pairingExpires", row.codeExpires);
    }

    /** The address that the admin is using works for a tablet too, unless it means "this machine". */
    private String reachableUrl(RoutingContext request) {
        String host = String.valueOf(request.request().getHeader("Host"));
        String used = (Forwarding.isSecure(request) ? "https://" : "http://") + host;
        return THIS_MACHINE.matcher(host).matches() ? publicUrl.orElse(used) : used;
    }

    private static ObjectNode view(StoredDevice row) {
        boolean online =
                row.lastSeen != null && row.lastSeen.isAfter(Instant.now().minus(Presence.ONLINE_FOR));
        return Json.read(row.claims, ObjectNode.class).put("online", online).putPOJO("lastSeen", row.lastSeen);
    }
}

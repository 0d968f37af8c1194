package dev.showboard.sync.devices;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.http.Forwarding;
import dev.showboard.common.http.Origins;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.json.Ids;
import dev.showboard.sync.presence.Presence;
import dev.showboard.sync.presence.Sightings;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/devices")
public class DeviceResource {
    private final Devices devices;
    private final Presence presence;
    private final Tokens tokens;
    private final Origins origins;
    private final Sightings sightings;

    public record DeviceView(
            @JsonUnwrapped Device device,
            boolean online,
            @Nullable Instant lastSeen) {}

    public record Pairing(
            @JsonUnwrapped DeviceView device, String pairingUrl, String pairingCode, Instant pairingExpires) {}

    public record Added(@JsonUnwrapped Pairing pairing, String token) {}

    DeviceResource(Devices devices, Presence presence, Tokens tokens, Origins origins, Sightings sightings) {
        this.devices = devices;
        this.presence = presence;
        this.tokens = tokens;
        this.origins = origins;
        this.sightings = sightings;
    }

    @POST
    @ResponseStatus(201)
    public Uni<Added> add(NewDevice body, RoutingContext request) {
        PairingCode code = PairingCode.generate();
        return devices.add(body, code).map(row -> new Added(pairing(row, code, request), tokens.issue(row.device())));
    }

    @GET
    public Uni<List<DeviceView>> list() {
        return presence.note()
                .chain(sightings::gather)
                .chain(devices::all)
                .map(rows -> rows.stream().map(DeviceResource::view).toList());
    }

    @POST
    @Path("{id}/pairing")
    public Uni<Pairing> renew(@RestPath String id, RoutingContext request) {
        PairingCode code = PairingCode.generate();
        return devices.renew(Ids.inPath("device", id), code).map(row -> pairing(row, code, request));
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
        UUID deviceId = Ids.inPath("device", id);
        return devices.revoke(deviceId)
                .onFailure(failure -> failure instanceof Problem problem && problem.code() == ErrorCode.NOT_FOUND)
                .recoverWithUni(() -> sightings.gather().chain(() -> devices.revoke(deviceId)));
    }

    @GET
    @Path("admin")
    public Uni<Device> admin() {
        return sightings.gather().chain(devices::admin);
    }

    @POST
    @Path("admin")
    @InForce
    public Uni<Device> replaceAdmin(RoutingContext request) {
        if (!Admins.isInternal(Requests.device(request))) {
            throw ErrorCode.FORBIDDEN.because(
                    "Only the replace-admin-token command can do this. Run it on the server.");
        }
        return sightings.gather().chain(devices::replaceAdmin);
    }

    private Pairing pairing(StoredDevice row, PairingCode code, RoutingContext request) {
        String url = origins.forLinks(
                request.request().getHeader("Origin"), Origins.hostOf(request.request()), Forwarding.isSecure(request));
        return new Pairing(
                view(row), url + "/pair?code=" + code.readable(), code.readable(), requireNonNull(row.codeExpires));
    }

    private static DeviceView view(StoredDevice row) {
        boolean online = row.lastSeen != null
                && Duration.between(row.lastSeen, Instant.now()).abs().toSeconds() < Presence.ONLINE_FOR_SECONDS;
        return new DeviceView(row.device(), online, row.lastSeen);
    }
}

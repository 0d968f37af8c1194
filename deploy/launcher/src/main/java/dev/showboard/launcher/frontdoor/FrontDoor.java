package dev.showboard.launcher.frontdoor;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.threads.RealTime;
import dev.showboard.launcher.frontdoor.arrivals.Arrivals;
import dev.showboard.launcher.frontdoor.forwarding.Problems;
import dev.showboard.launcher.frontdoor.forwarding.RequestPath;
import dev.showboard.launcher.frontdoor.forwarding.Tunnel;
import dev.showboard.launcher.frontdoor.forwarding.Upstream;
import dev.showboard.launcher.frontdoor.reception.Doorstep;
import dev.showboard.launcher.frontdoor.reception.Reception;
import dev.showboard.launcher.parts.Entrance;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Ports;
import dev.showboard.launcher.parts.Service;
import io.netty.channel.EventLoop;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.vertx.core.AbstractVerticle;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.PemKeyCertOptions;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The one public port. It answers /health and hands every other request to the service that owns its path. */
final class FrontDoor extends AbstractVerticle {
    private static final String TRIGGER_SOCKET = "/api/v1/triggers/live";

    private final Entrance entrance;
    private final Ports ports;
    private final Path statusFile;
    private final Reception reception;
    private final Map<Part, Upstream> upstreams = new EnumMap<>(Part.class);
    private final Arrivals arrivals = new Arrivals();
    // Taps have a thread to themselves, or they would wait while a change goes out to every device.
    private final EventLoop taps = new NioEventLoopGroup(1, new DefaultThreadFactory("taps", true)).next();

    /** Deploy it on a Vert.x from {@link Doorstep#newVertx}. */
    FrontDoor(Entrance entrance, Ports ports, Path statusFile, Reception reception) {
        this.reception = reception;
        this.entrance = entrance;
        this.ports = ports;
        this.statusFile = statusFile;
    }

    @Override
    public void start(Promise<Void> started) {
        taps.execute(RealTime::request);
        arrivals.watch(taps);
        for (Service service : Service.ALL) {
            Part part = service.part();
            upstreams.put(part, new Upstream(vertx, part, ports.of(part), part == Part.TRIGGER_SERVICE ? taps : null));
        }
        var health = new Health(new ReadinessProbes(vertx, ports), statusFile);
        var options = new HttpServerOptions()
                .setTcpNoDelay(true)
                .setTcpKeepAlive(true)
                .setHttp2ClearTextEnabled(false)
                .setHandle100ContinueAutomatically(true)
                .setPerFrameWebSocketCompressionSupported(false)
                .setPerMessageWebSocketCompressionSupported(false);
        var outer = new HttpServerOptions(options);
        if (entrance.certificate() != null) {
            outer.setSsl(true)
                    .setKeyCertOptions(new PemKeyCertOptions()
                            .setCertPath(entrance.certificate())
                            .setKeyPath(entrance.key()));
        }
        Handler<HttpServerRequest> handler = request -> handle(request, health);
        Doorstep.attend(entrance.port(), arrivals::watch, reception::greet);
        // The inner port is for the launcher and the services, whatever the outer one's address, certificate and crowd.
        listen(outer.setHost(entrance.bind()).setPort(entrance.port()), reception.before(handler))
                .compose(open -> listen(options.setHost(Ports.LOOPBACK).setPort(ports.of(Part.FRONT_DOOR)), handler))
                .onComplete(started);
    }

    @Override
    public void stop() {
        var unused = taps.shutdownGracefully();
    }

    private Future<Void> listen(HttpServerOptions options, Handler<HttpServerRequest> handler) {
        return vertx.createHttpServer(options)
                .requestHandler(handler)
                .invalidRequestHandler(Problems::refuseUnreadable)
                .listen()
                .mapEmpty();
    }

    private void handle(HttpServerRequest request, Health health) {
        try {
            RequestPath requested = RequestPath.of(request.path(), request.query());
            if (requested.path().equals("/health")) {
                health.answer(request.response());
                return;
            }
            if (request.headers().getAll(HttpHeaders.HOST).size() != 1 || request.authority() == null) {
                throw ErrorCode.MALFORMED.because("The request needs one valid Host header.");
            }
            request.headers().set("X-Forwarded-For", request.remoteAddress().hostAddress());
            if (request.isSSL()) {
                request.headers().set("X-Forwarded-Proto", "https");
            }
            Part owner = Routes.ownerOf(requested.path());
            if (owner == Part.TRIGGER_SERVICE) {
                arrivals.stamp(request);
            }
            if (requested.path().equals(TRIGGER_SOCKET) && Tunnel.isRequested(request)) {
                arrivals.noteStallsOn(request);
            }
            Objects.requireNonNull(upstreams.get(owner)).forward(request, requested);
        } catch (Problem problem) {
            Problems.send(request, problem);
        }
    }
}

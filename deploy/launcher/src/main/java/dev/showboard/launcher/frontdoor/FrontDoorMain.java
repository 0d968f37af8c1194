package dev.showboard.launcher.frontdoor;

import dev.showboard.common.access.Tokens;
import dev.showboard.common.json.Json;
import dev.showboard.launcher.frontdoor.reception.Doorstep;
import dev.showboard.launcher.frontdoor.reception.Reception;
import dev.showboard.launcher.parts.Entrance;
import dev.showboard.launcher.parts.Ports;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.nio.file.Path;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The front door's process. Arguments: its entrance and every part's port, both as JSON, and the path of status.json. */
public final class FrontDoorMain {
    /** The environment variable that holds the key, with which it tells devices from strangers. */
    public static final String TOKEN_KEY = "SHOWBOARD_TOKEN_KEY";

    private static final Logger LOG = LoggerFactory.getLogger(FrontDoorMain.class);

    private FrontDoorMain() {}

    public static void main(String[] args) {
        Ports ports = Json.read(args[1], Ports.class);
        Entrance entrance = Json.read(args[0], Entrance.class);
        // One event loop: both ends of every connection are on one thread, so no request changes hands.
        var options = new VertxOptions()
                .setEventLoopPoolSize(1)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false));
        var tokens = new Tokens(Objects.requireNonNull(System.getenv(TOKEN_KEY), TOKEN_KEY));
        var reception = new Reception(Reception.Limits.SHIPPED, tokens);
        Doorstep.newVertx(options)
                .deployVerticle(new FrontDoor(entrance, ports, Path.of(args[2]), reception))
                .onSuccess(id -> LOG.info("Listening on {} port {}", entrance.bind(), entrance.port()))
                .onFailure(failure -> {
                    LOG.error("The front door could not open", failure);
                    Runtime.getRuntime().halt(1);
                });
    }
}

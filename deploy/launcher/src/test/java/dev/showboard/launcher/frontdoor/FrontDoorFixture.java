package dev.showboard.launcher.frontdoor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.showboard.common.access.Tokens;
import dev.showboard.launcher.frontdoor.reception.Doorstep;
import dev.showboard.launcher.frontdoor.reception.Reception;
import dev.showboard.launcher.parts.Entrance;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Ports;
import dev.showboard.servers.FreePorts;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A real front door, before stand-ins for the services that each test sets up. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class FrontDoorFixture {
    final Ports ports = Ports.behind(FreePorts.next());
    final Vertx vertx = Doorstep.newVertx(options());
    final Tokens tokens = new Tokens("k".repeat(32));
    final int publicPort = FreePorts.next();
    final HttpClient client =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    Path statusFile;

    @BeforeEach
    void open(@TempDir Path dir) throws Exception {
        statusFile = dir.resolve("status.json");
        var reception = new Reception(limits(), tokens);
        await(vertx.deployVerticle(new FrontDoor(entrance(dir), ports, statusFile, reception)));
    }

    Entrance entrance(Path dir) throws Exception {
        return new Entrance(Ports.LOOPBACK, publicPort, null, null);
    }

    VertxOptions options() {
        return new VertxOptions();
    }

    Reception.Limits limits() {
        return Reception.Limits.SHIPPED;
    }

    @AfterEach
    void close() {
        await(vertx.close());
    }

    void serve(Part part, Handler<HttpServerRequest> handler) {
        await(vertx.createHttpServer().requestHandler(handler).listen(ports.of(part), Ports.LOOPBACK));
    }

    ServerSocket listenAs(Part part) throws IOException {
        return new ServerSocket(ports.of(part), 500, InetAddress.getLoopbackAddress());
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://" + ports.addressOf(Part.FRONT_DOOR) + path));
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return client.send(request.build(), BodyHandlers.ofString());
    }

    /** Connects to the front door and sends the text as it is. */
    Socket dial(String text) throws IOException {
        var socket = new Socket(InetAddress.getLoopbackAddress(), ports.of(Part.FRONT_DOOR));
        write(socket, text);
        return socket;
    }

    static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    }

    /** Reads up to and including the ending, or to the end of the stream. */
    static String readThrough(Socket socket, String ending) throws IOException {
        InputStream in = socket.getInputStream();
        var text = new StringBuilder();
        while (!text.toString().endsWith(ending)) {
            int next = in.read();
            if (next < 0) {
                break;
            }
            text.append((char) next);
        }
        return text.toString();
    }

    static <T> T await(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}

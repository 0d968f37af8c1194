package dev.showboard.launcher.vitals;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.showboard.common.json.Json;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.parts.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Executors;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** Serves the findings on loopback. A file would not do, since a full disk is one of the things to report. */
public final class VitalsServer implements AutoCloseable {

    private final HttpServer server;

    public VitalsServer(Findings findings, int port) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException e) {
            throw new LaunchException("Cannot listen on loopback port " + port + " (" + e.getMessage() + ").", e);
        }
        server.createContext("/vitals", exchange -> answer(exchange, findings));
        server.setExecutor(Executors.newCachedThreadPool(BasicThreadFactory.builder()
                .namingPattern("vitals")
                .daemon(true)
                .build()));
        server.start();
    }

    public String url() {
        return "http://" + Ports.LOOPBACK + ":" + server.getAddress().getPort() + "/vitals";
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static void answer(HttpExchange exchange, Findings findings) throws IOException {
        try (exchange) {
            byte[] body = Json.write(findings.vitals()).getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}

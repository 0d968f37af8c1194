package dev.showboard.launcher.supervision;

import dev.showboard.launcher.parts.Part;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Asks a part for a sign of life, which is any answer at all: one that is not ready because another is down has not
 * hung. The question stays open until it is answered, so a slow answer counts too.
 */
final class LivenessProbe implements AutoCloseable {

    /** SSLRequest: its length and its code. PostgreSQL answers it before any sign-in. */
    private static final String POSTGRES = "00000008" + "04d2162f";
    /** ApiVersions: its length, key 18, version 0, a correlation id and an empty client id. */
    private static final String KAFKA = "0000000a" + "0012" + "0000" + "00000001" + "0000";

    private static final String HTTP = "GET /q/health/live HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n";

    private final byte[] question;
    private final int port;
    private @Nullable Socket asked;

    LivenessProbe(Part part, int port) {
        this.port = port;
        this.question = switch (part) {
            case POSTGRES -> HexFormat.of().parseHex(POSTGRES);
            case KAFKA -> HexFormat.of().parseHex(KAFKA);
            default -> HTTP.getBytes(StandardCharsets.US_ASCII);
        };
    }

    /** Without an answer it takes about as long as {@code wait}. */
    boolean isAnsweredWithin(Duration wait) throws InterruptedException {
        int millis = (int) wait.toMillis();
        Socket socket = asked;
        try {
            if (socket == null) {
                socket = new Socket(Proxy.NO_PROXY);
                asked = socket;
                socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), millis);
                socket.setSoTimeout(millis);
                socket.getOutputStream().write(question);
            }
            // All of it, since closing with some unread would reset the connection, and the part would log that.
            var unused = socket.getInputStream().read(new byte[8_192]);
            close();
            return true;
        } catch (SocketTimeoutException silent) {
            if (socket != null && !socket.isConnected()) {
                close();
            }
            return false;
        } catch (IOException notListening) {
            close();
            Thread.sleep(millis);
            return false;
        }
    }

    @Override
    public void close() {
        Socket socket = asked;
        asked = null;
        try {
            if (socket != null) {
                socket.close();
            }
        } catch (IOException alreadyBroken) {
            // Nothing is left to release.
        }
    }
}

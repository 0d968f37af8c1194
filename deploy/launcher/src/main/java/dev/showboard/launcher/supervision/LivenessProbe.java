package dev.showboard.launcher.supervision;

import dev.showboard.launcher.parts.Part;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Asks a part for a sign of life, which is any answer at all: one that is not ready because another is down has not
 * hung. The question stays open until it is answered, so a slow answer counts too.
 */
final class LivenessProbe implements AutoCloseable {
    private final byte[] question;
    private final int port;
    private @Nullable Socket asked;

    LivenessProbe(Part part, int port) {
        this.port = port;
        this.question = part.greeting();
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
        IOUtils.closeQuietly(asked);
        asked = null;
    }
}

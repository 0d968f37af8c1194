package dev.showboard.wire;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** As much of WebSocket as short text frames from a client need. */
final class Frames {
    private static final byte[] MASK = {0x35, 0x6b, 0x1d, 0x47};
    private static final int LONGER = 126;

    private Frames() {}

    static ByteBuffer write(String text) {
        byte[] payload = text.getBytes(StandardCharsets.UTF_8);
        ByteBuffer frame = ByteBuffer.allocate(payload.length + 8).put((byte) 0x81);
        frame.put((byte) (0x80 | Math.min(payload.length, LONGER)));
        if (payload.length >= LONGER) {
            frame.putShort((short) payload.length);
        }
        return frame.put(MASK).put(masked(payload, MASK)).flip();
    }

    static byte[] read(DataInputStream in) throws IOException {
        int length = in.readUnsignedShort() & 0x7f;
        byte[] payload = new byte[length == LONGER ? in.readUnsignedShort() : length];
        byte[] mask = in.readNBytes(MASK.length);
        in.readFully(payload);
        return masked(payload, mask);
    }

    /** Reads an HTTP message's head, and not a byte more. */
    static String head(InputStream in) throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
            int next = in.read();
            if (next < 0) {
                throw new IOException("The handshake ended after: " + head);
            }
            head.append((char) next);
        }
        return head.toString();
    }

    private static byte[] masked(byte[] payload, byte[] mask) {
        for (int i = 0; i < payload.length; i++) {
            payload[i] ^= mask[i & 3];
        }
        return payload;
    }
}

package dev.showboard.trigger.links.osc;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Marks where packets end in one TCP stream. Reading keeps state between calls; wrapping keeps none. */
public sealed interface Framing {
    int MAX_PACKET = 1 << 20;

    byte[] wrap(byte[] packet);

    /** Hands over each packet that the bytes complete. False means that the stream cannot be followed any further. */
    boolean read(ByteBuffer bytes, Consumer<byte[]> packets);

    /** The bytes of a packet that is not yet complete. */
    int pending();

    /** OSC 1.1: RFC 1055 with an END on both sides. */
    final class Slip implements Framing {
        private static final byte END = (byte) 0xc0;
        private static final byte ESCAPE = (byte) 0xdb;
        private static final byte ESCAPED_END = (byte) 0xdc;
        private static final byte ESCAPED_ESCAPE = (byte) 0xdd;

        // A new one for each packet, so that a large one's room is given back.
        private ByteArrayOutputStream partial = new ByteArrayOutputStream();
        private boolean escaped;

        @Override
        public byte[] wrap(byte[] packet) {
            ByteArrayOutputStream frame = new ByteArrayOutputStream(packet.length + 8);
            frame.write(END);
            for (byte next : packet) {
                if (next == END || next == ESCAPE) {
                    frame.write(ESCAPE);
                    frame.write(next == END ? ESCAPED_END : ESCAPED_ESCAPE);
                } else {
                    frame.write(next);
                }
            }
            frame.write(END);
            return frame.toByteArray();
        }

        @Override
        public boolean read(ByteBuffer bytes, Consumer<byte[]> packets) {
            while (bytes.hasRemaining() && partial.size() <= MAX_PACKET) {
                byte next = bytes.get();
                if (next == END && partial.size() > 0) {
                    packets.accept(partial.toByteArray());
                    partial = new ByteArrayOutputStream();
                } else if (next != END && next != ESCAPE) {
                    partial.write(escaped ? unescaped(next) : next);
                }
                escaped = next == ESCAPE;
            }
            return partial.size() <= MAX_PACKET;
        }

        @Override
        public int pending() {
            return partial.size();
        }

        private static byte unescaped(byte next) {
            return switch (next) {
                case ESCAPED_END -> END;
                case ESCAPED_ESCAPE -> ESCAPE;
                default -> next;
            };
        }
    }

    /** OSC 1.0: a big-endian length before each packet. */
    final class LengthPrefix implements Framing {
        private final ByteBuffer header = ByteBuffer.allocate(Integer.BYTES);
        private ByteArrayOutputStream partial = new ByteArrayOutputStream();

        @Override
        public byte[] wrap(byte[] packet) {
            return ByteBuffer.allocate(Integer.BYTES + packet.length)
                    .putInt(packet.length)
                    .put(packet)
                    .array();
        }

        @Override
        public boolean read(ByteBuffer bytes, Consumer<byte[]> packets) {
            while (bytes.hasRemaining()) {
                if (header.hasRemaining()) {
                    header.put(bytes.get());
                } else {
                    partial.write(bytes.get());
                }
                int size = header.hasRemaining() ? MAX_PACKET : header.getInt(0);
                if (size < 0 || size > MAX_PACKET) {
                    return false;
                }
                if (partial.size() == size) {
                    packets.accept(partial.toByteArray());
                    partial = new ByteArrayOutputStream();
                    header.clear();
                }
            }
            return true;
        }

        @Override
        public int pending() {
            return partial.size();
        }
    }
}

package dev.showboard.trigger.links.osc;

import dev.showboard.common.drivers.OscMessage;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads whatever a console sends. It is lenient where Hogs are known to stray, as with spaces in an address, drops a
 * damaged message, and never believes a length before checking it against the packet.
 */
public final class OscDecoder {
    private static final int MAX_DEPTH = 16;

    private OscDecoder() {}

    /** The packet's messages in order, with bundles opened and their time tags ignored. */
    public static List<OscMessage> decode(byte[] packet) {
        List<OscMessage> messages = new ArrayList<>();
        read(ByteBuffer.wrap(packet), 0, messages);
        return messages;
    }

    private static void read(ByteBuffer packet, int depth, List<OscMessage> messages) {
        try {
            String address = text(packet);
            if (address.startsWith("/")) {
                messages.add(new OscMessage(address, arguments(packet)));
            } else if (address.equals("#bundle") && depth < MAX_DEPTH) {
                take(packet, Long.BYTES);
                while (packet.hasRemaining()) {
                    read(take(packet, packet.getInt()), depth + 1, messages);
                }
            }
        } catch (BufferUnderflowException | IllegalArgumentException damaged) {
            // What came before it in a bundle stands.
        }
    }

    private static List<OscMessage.Argument> arguments(ByteBuffer packet) {
        // OSC 1.0 asks readers to bear with a message that has no type tags.
        String tags = packet.hasRemaining() ? text(packet) : ",";
        if (!tags.startsWith(",")) {
            throw new IllegalArgumentException("No type tags");
        }
        List<OscMessage.Argument> arguments = new ArrayList<>();
        for (int i = 1; i < tags.length(); i++) {
            arguments.add(new OscMessage.Argument(tags.charAt(i), value(tags.charAt(i), packet)));
        }
        return arguments;
    }

    private static @Nullable Object value(char tag, ByteBuffer packet) {
        return switch (tag) {
            case 'i', 'c', 'r', 'm' -> packet.getInt();
            case 'f' -> packet.getFloat();
            case 's', 'S' -> text(packet);
            case 'h', 't' -> packet.getLong();
            case 'd' -> packet.getDouble();
            case 'b' -> blob(packet);
            case 'T', 'F', 'N', 'I', '[', ']' -> null;
            default -> throw new IllegalArgumentException("Unknown type");
        };
    }

    private static String blob(ByteBuffer packet) {
        int size = take(packet, packet.getInt()).remaining();
        skipPadding(packet);
        return size + " bytes";
    }

    private static String text(ByteBuffer packet) {
        int start = packet.position();
        while (packet.get() != 0) {
            // Up to the terminator.
        }
        String text = StandardCharsets.UTF_8
                .decode(packet.slice(start, packet.position() - 1 - start))
                .toString();
        skipPadding(packet);
        return text;
    }

    private static void skipPadding(ByteBuffer packet) {
        take(packet, -packet.position() & 3);
    }

    private static ByteBuffer take(ByteBuffer packet, int size) {
        if (size < 0 || size > packet.remaining()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer part = packet.slice(packet.position(), size);
        packet.position(packet.position() + size);
        return part;
    }
}

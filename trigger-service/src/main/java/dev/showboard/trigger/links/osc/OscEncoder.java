package dev.showboard.trigger.links.osc;

import dev.showboard.common.drivers.OscMessage;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes OSC 1.0: big-endian numbers, and strings padded with one to four zeros to a multiple of four bytes. */
public final class OscEncoder {
    private OscEncoder() {}

    public static byte[] encode(OscMessage message) {
        ByteArrayOutputStream packet = new ByteArrayOutputStream(64);
        StringBuilder tags = new StringBuilder(",");
        message.arguments().forEach(argument -> tags.append(argument.tag()));
        writeText(packet, message.address());
        writeText(packet, tags.toString());
        for (OscMessage.Argument argument : message.arguments()) {
            if (argument.value() instanceof Integer number) {
                writeInt(packet, number);
            } else if (argument.value() instanceof Float number) {
                writeInt(packet, Float.floatToIntBits(number));
            } else if (argument.value() instanceof String text) {
                writeText(packet, text);
            }
        }
        return packet.toByteArray();
    }

    /** A bundle whose time tag says "at once". */
    public static byte[] bundle(List<OscMessage> messages) {
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        writeText(packet, "#bundle");
        writeInt(packet, 0);
        writeInt(packet, 1);
        for (OscMessage message : messages) {
            byte[] element = encode(message);
            writeInt(packet, element.length);
            packet.writeBytes(element);
        }
        return packet.toByteArray();
    }

    private static void writeText(ByteArrayOutputStream packet, String text) {
        packet.writeBytes(text.getBytes(StandardCharsets.UTF_8));
        do {
            packet.write(0);
        } while (packet.size() % 4 != 0);
    }

    private static void writeInt(ByteArrayOutputStream packet, int value) {
        packet.writeBytes(ByteBuffer.allocate(4).putInt(value).array());
    }
}

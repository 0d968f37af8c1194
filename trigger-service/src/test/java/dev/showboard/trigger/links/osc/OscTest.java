package dev.showboard.trigger.links.osc;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.showboard.common.drivers.OscMessage;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OscTest {
    private final Random random = new Random(5);

    @Test
    void aStringThatFillsItsLastWordGetsAWordOfZeros() {
        assertThat(HexFormat.of().formatHex(OscEncoder.encode(OscMessage.of("/hog", 1f))))
                .isEqualTo("2f686f67" + "00000000" + "2c660000" + "3f800000");
    }

    @Test
    void messagesSurviveARoundTripAndATruncatedOneYieldsNoArguments() {
        for (int run = 0; run < 500; run++) {
            OscMessage message = anyMessage();
            byte[] packet = OscEncoder.encode(message);
            assertThat(OscDecoder.decode(packet)).containsExactly(message);
            assertThat(OscDecoder.decode(Arrays.copyOf(packet, random.nextInt(packet.length))))
                    .allMatch(cut -> cut.arguments().isEmpty());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TCP_SLIP", "TCP_LENGTH"})
    void packetsSurviveAStreamCutAnywhere(Transport transport) {
        List<OscMessage> sent = Stream.generate(this::anyMessage).limit(500).toList();
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        Framing framing = transport.newFraming();
        sent.forEach(message -> stream.writeBytes(framing.wrap(OscEncoder.encode(message))));
        byte[] bytes = stream.toByteArray();
        List<OscMessage> read = new ArrayList<>();
        for (int at = 0; at < bytes.length; ) {
            int size = Math.min(1 + random.nextInt(40), bytes.length - at);
            assertThat(framing.read(ByteBuffer.wrap(bytes, at, size), packet -> read.addAll(OscDecoder.decode(packet))))
                    .isTrue();
            at += size;
        }
        assertThat(read).isEqualTo(sent);
    }

    @Test
    void aStreamThatAnnouncesOrSendsAnEndlessPacketIsGivenUp() {
        assertThat(new Framing.LengthPrefix().read(ByteBuffer.allocate(8).putInt(0, Integer.MAX_VALUE), packet -> {}))
                .isFalse();
        assertThat(new Framing.LengthPrefix().read(ByteBuffer.allocate(8).putInt(0, -1), packet -> {}))
                .isFalse();
        assertThat(new Framing.Slip().read(ByteBuffer.allocate(Framing.MAX_PACKET + 1), packet -> {}))
                .isFalse();
    }

    @Test
    void bundlesAreOpenedToAFairDepthAndNoFurther() {
        OscMessage message = OscMessage.of("/hog/status/led/go back", 1f);
        assertThat(OscDecoder.decode(nested(OscEncoder.encode(message), 16))).containsExactly(message);
        assertThat(OscDecoder.decode(nested(OscEncoder.encode(message), 3_000))).isEmpty();
    }

    @Test
    void damagedPacketsNeverThrowAndCostNoMoreMemoryThanTheirSizeWarrants() {
        var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int[] lengths = {-1, Integer.MIN_VALUE, Integer.MAX_VALUE, 0, 1 << 28, 3};
        OscDecoder.decode(nested(OscEncoder.encode(anyMessage()), 2));
        for (int run = 0; run < 20_000; run++) {
            byte[] packet = nested(
                    OscEncoder.bundle(Stream.generate(this::anyMessage)
                            .limit(random.nextInt(5))
                            .toList()),
                    random.nextInt(20));
            for (int damage = random.nextInt(4); damage > 0; damage--) {
                ByteBuffer.wrap(packet)
                        .putInt(random.nextInt(packet.length / 4) * 4, lengths[random.nextInt(lengths.length)]);
                packet[random.nextInt(packet.length)] = (byte) ",bsShdt[#/\0".charAt(random.nextInt(11));
            }
            packet = random.nextBoolean() ? packet : Arrays.copyOf(packet, random.nextInt(2 * packet.length));
            long before = thread.getCurrentThreadAllocatedBytes();
            OscDecoder.decode(packet);
            assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(200_000L + 500L * packet.length);
        }
    }

    private static byte[] nested(byte[] packet, int depth) {
        byte[] heading = OscEncoder.bundle(List.of());
        for (int level = 0; level < depth; level++) {
            packet = ByteBuffer.allocate(heading.length + 4 + packet.length)
                    .put(heading)
                    .putInt(packet.length)
                    .put(packet)
                    .array();
        }
        return packet;
    }

    private OscMessage anyMessage() {
        Supplier<OscMessage.Argument> argument = () -> switch (random.nextInt(4)) {
            case 0 -> new OscMessage.Argument('i', random.nextBoolean() ? random.nextInt() : 0xc0dbdcdd);
            case 1 -> new OscMessage.Argument('f', random.nextFloat());
            case 2 -> new OscMessage.Argument('T', null);
            default -> new OscMessage.Argument('s', "ü x".repeat(random.nextInt(3)) + "y".repeat(random.nextInt(4)));
        };
        return new OscMessage(
                "/" + "a".repeat(random.nextInt(9)),
                Stream.generate(argument).limit(random.nextInt(6)).toList());
    }
}

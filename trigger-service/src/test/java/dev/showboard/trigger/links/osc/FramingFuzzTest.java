package dev.showboard.trigger.links.osc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.fuzzing.Fuzzer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

public class FramingFuzzTest {
    private static final List<Supplier<Framing>> FRAMINGS = List.of(Framing.Slip::new, Framing.LengthPrefix::new);

    @Test
    void aStreamGivesTheSamePacketsHoweverItIsCut() throws Exception {
        byte[] packet = {'/', 'a', 0, 0, (byte) 0xc0, (byte) 0xdb};
        Fuzzer.run(
                FramingFuzzTest.class,
                FRAMINGS.stream().map(framing -> framing.get().wrap(packet)).toList());
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        if (bytes.length == 0) {
            return;
        }
        int step = 1 + (bytes[bytes.length - 1] & 7);
        for (Supplier<Framing> framing : FRAMINGS) {
            assertThat(read(framing.get(), bytes, step)).isEqualTo(read(framing.get(), bytes, bytes.length));
            assertThat(read(framing.get(), framing.get().wrap(bytes), step)).isEqualTo(List.of(ByteBuffer.wrap(bytes)));
        }
    }

    private static List<ByteBuffer> read(Framing framing, byte[] stream, int step) {
        List<ByteBuffer> packets = new ArrayList<>();
        boolean followed = true;
        for (int from = 0; followed && from < stream.length; from += step) {
            followed = framing.read(
                    ByteBuffer.wrap(stream, from, Math.min(step, stream.length - from)),
                    packet -> packets.add(ByteBuffer.wrap(packet)));
        }
        return packets;
    }
}

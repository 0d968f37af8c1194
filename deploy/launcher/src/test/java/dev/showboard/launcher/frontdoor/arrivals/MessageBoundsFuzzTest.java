package dev.showboard.launcher.frontdoor.arrivals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.fuzzing.Fuzzer;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

public class MessageBoundsFuzzTest {
    @Test
    void messagesEndWhereAReaderOfWholeFramesSaysHoweverTheStreamIsCut() throws Exception {
        Fuzzer.run(
                MessageBoundsFuzzTest.class,
                List.of(
                        new byte[] {0x01, (byte) 0x81, 1, 2, 3, 4, 'a', (byte) 0x89, 0, (byte) 0x80, 126, 0, 1, 'b'},
                        new byte[] {(byte) 0x82, 127, 0, 0, 0, 0, 0, 0, 0, 2, 'a', 'b'}));
    }

    public static void fuzzerTestOneInput(byte[] stream) {
        List<Integer> expected = endsOfMessages(ByteBuffer.wrap(stream));
        for (int step : new int[] {1, 3, Math.max(1, stream.length)}) {
            MessageBounds bounds = new MessageBounds();
            List<Integer> ends = new ArrayList<>();
            for (int at = 0; at < stream.length; ) {
                at = bounds.follow(Unpooled.wrappedBuffer(stream, 0, Math.min(stream.length, at + step)), at);
                if (bounds.isBetweenMessages()) {
                    ends.add(at);
                }
            }
            assertThat(ends).isEqualTo(expected);
        }
    }

    /** By RFC 6455, section 5.2. */
    private static List<Integer> endsOfMessages(ByteBuffer stream) {
        List<Integer> ends = new ArrayList<>();
        boolean whole = true;
        while (stream.remaining() >= 2) {
            byte kind = stream.get();
            byte second = stream.get();
            long length = second & 127;
            if (stream.remaining() < (length == 127 ? 8 : length == 126 ? 2 : 0)) {
                break;
            }
            length = length == 127 ? stream.getLong() : length == 126 ? stream.getChar() : length;
            int mask = second < 0 ? 4 : 0;
            if (length < 0 || length > stream.remaining() - mask) {
                break;
            }
            stream.position(stream.position() + mask + (int) length);
            whole = (kind & 8) == 0 ? kind < 0 : whole;
            if (whole) {
                ends.add(stream.position());
            }
        }
        return ends;
    }
}

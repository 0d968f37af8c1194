package dev.showboard.launcher.frontdoor.arrivals;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocket13FrameDecoder;
import io.netty.handler.codec.http.websocketx.WebSocket13FrameEncoder;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Netty's own codec plays the device and the service. */
class StallNotesTest {
    private long held;
    private final EmbeddedChannel door = new EmbeddedChannel(
            new StallNotes(() -> held),
            new WebSocket13FrameDecoder(true, false, 1 << 20),
            new WebSocketFrameAggregator(1 << 20));

    @Test
    void notesAStallBeforeWhatWaitedAndItsEndBeforeWhatDidNot() {
        door.writeInbound(encode(text("before")));
        held = 3_000;
        door.writeInbound(encode(text("one"), text("two")));
        held = 0;
        door.writeInbound(encode(text("after")));
        door.writeInbound(encode(text("later")));
        assertThat(heard()).containsExactly("before", "held 3000", "one", "two", "held 0", "after", "later");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 125, 126, 65_535, 65_536})
    void waitsForTheEndOfAMessageWhereverItWasSplit(int length) {
        String message = "x".repeat(length);
        for (int split = 1; split < Math.min(length + 6, 20); split++) {
            ByteBuf bytes = encode(text(message), text("next"));
            door.writeInbound(bytes.readRetainedSlice(split));
            held++;
            door.writeInbound(bytes);
            assertThat(heard()).containsExactly(message, "held " + held, "next");
        }
    }

    @Test
    void putsNoNoteBetweenFragmentsEvenAfterAPing() {
        door.writeInbound(encode(new TextWebSocketFrame(false, 0, "ha"), new PingWebSocketFrame()));
        held = 400;
        door.writeInbound(encode(new ContinuationWebSocketFrame(true, 0, "lf"), text("next")));
        assertThat(heard()).containsExactly("", "half", "held 400", "next");
    }

    @Test
    void closesRatherThanCompleteAMessageThatALongStallCutInTwo() {
        ByteBuf bytes = encode(text("a tap"));
        door.writeInbound(bytes.readRetainedSlice(8));
        held = 1_000;
        door.writeInbound(bytes);
        assertThat(heard()).isEmpty();
        assertThat(door.isOpen()).isFalse();
    }

    private static WebSocketFrame text(String text) {
        return new TextWebSocketFrame(text);
    }

    private static ByteBuf encode(WebSocketFrame... frames) {
        var device = new EmbeddedChannel(new WebSocket13FrameEncoder(true));
        device.writeOutbound((Object[]) frames);
        return Unpooled.wrappedBuffer(device.outboundMessages().toArray(ByteBuf[]::new));
    }

    private List<String> heard() {
        List<String> messages = new ArrayList<>();
        for (WebSocketFrame frame = door.readInbound(); frame != null; frame = door.readInbound()) {
            messages.add(frame.content().toString(UTF_8));
            frame.release();
        }
        return messages;
    }
}

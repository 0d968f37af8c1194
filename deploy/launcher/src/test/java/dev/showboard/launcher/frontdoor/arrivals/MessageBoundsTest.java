package dev.showboard.launcher.frontdoor.arrivals;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageBoundsTest {
    @ParameterizedTest
    @ValueSource(longs = {-1, Long.MIN_VALUE, Long.MAX_VALUE})
    void aLengthThatOverflowsNeverEndsItsFrame(long length) {
        ByteBuf frame = Unpooled.buffer().writeShort(0x81ff).writeLong(length).writeZero(20);
        MessageBounds bounds = new MessageBounds();

        assertThat(bounds.follow(frame, 0)).isEqualTo(frame.writerIndex());
        assertThat(bounds.isBetweenMessages()).isFalse();
    }
}

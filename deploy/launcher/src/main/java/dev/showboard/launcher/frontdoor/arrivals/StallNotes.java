package dev.showboard.launcher.frontdoor.arrivals;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.showboard.common.threads.Stalls;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.function.LongSupplier;

/**
 * Puts a frame of its own before a device's frames that may have waited for the front door, to tell trigger-service for
 * how long, and another when that is over. A healthy front door adds nothing.
 */
final class StallNotes extends ChannelInboundHandlerAdapter {
    private static final long TAP_LIFE_MILLIS = 1_000;
    private static final int WHOLE_TEXT = 0x81;
    private static final int MASKED = 0x80;

    private final MessageBounds bounds = new MessageBounds();
    private final LongSupplier heldMillis;
    private long told;
    private boolean cut;

    StallNotes(LongSupplier heldMillis) {
        this.heldMillis = heldMillis;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (!(message instanceof ByteBuf bytes)) {
            context.fireChannelRead(message);
            return;
        }
        long held = heldMillis.getAsLong();
        // No note fits inside a message, and its rest would complete a late tap.
        cut |= held - told >= TAP_LIFE_MILLIS && !bounds.isBetweenMessages();
        if (cut) {
            bytes.release();
            var unused = context.close();
            return;
        }
        for (int index = bytes.readerIndex(); index < bytes.writerIndex(); index = bounds.follow(bytes, index)) {
            if (held != told && bounds.isBetweenMessages()) {
                if (index > bytes.readerIndex()) {
                    context.fireChannelRead(bytes.readRetainedSlice(index - bytes.readerIndex()));
                }
                context.fireChannelRead(note(held));
                told = held;
            }
        }
        context.fireChannelRead(bytes);
    }

    // A client's frame must be masked, and a mask of zeros leaves the text as it is.
    private static ByteBuf note(long held) {
        byte[] text = (Stalls.HELD_FRAME + held).getBytes(US_ASCII);
        return Unpooled.buffer()
                .writeByte(WHOLE_TEXT)
                .writeByte(MASKED | text.length)
                .writeInt(0)
                .writeBytes(text);
    }
}

package dev.showboard.launcher.frontdoor.reception;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;

/** Stops reading a connection after so many bytes. It stays open, since closing it could destroy an unread answer. */
final class ReadLimit extends ChannelDuplexHandler {
    private long remaining;
    private boolean stopped;

    ReadLimit(int bytes) {
        this.remaining = bytes;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (message instanceof ByteBuf bytes) {
            remaining -= bytes.readableBytes();
        }
        // These very bytes may name the caller, which lifts the limit.
        context.fireChannelRead(message);
        if (remaining <= 0 && !context.isRemoved()) {
            stopped = true;
            context.channel().config().setAutoRead(false);
        }
    }

    @Override
    public void read(ChannelHandlerContext context) {
        if (!stopped) {
            context.read();
        }
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext context) {
        if (stopped && context.channel().isActive()) {
            context.channel().config().setAutoRead(true);
            context.read();
        }
    }
}

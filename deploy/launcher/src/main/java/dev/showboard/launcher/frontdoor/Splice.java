package dev.showboard.launcher.frontdoor;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.EventLoop;
import io.vertx.core.net.impl.VertxHandler;

/** Hands what one channel reads straight to another, no faster than that one can write it. */
@SuppressWarnings("FutureReturnValueIgnored")
final class Splice extends ChannelInboundHandlerAdapter {
    private final Channel other;

    private Splice(Channel other) {
        this.other = other;
    }

    /** Joins two channels of the calling event loop, and moves them to {@code loop}. Vert.x still hears of their end. */
    static void join(Channel device, Channel service, EventLoop loop) {
        if (device.isActive() && service.isActive()) {
            feed(device, service, loop);
            feed(service, device, loop);
        }
    }

    private static void feed(Channel from, Channel to, EventLoop loop) {
        from.pipeline().addBefore(from.pipeline().context(VertxHandler.class).name(), null, new Splice(to));
        if (!loop.inEventLoop()) {
            from.deregister().addListener(left -> loop.register(from));
        }
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object bytes) {
        other.writeAndFlush(bytes);
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {}

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        other.config().setAutoRead(context.channel().isWritable());
    }
}

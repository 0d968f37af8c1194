package dev.showboard.launcher.frontdoor.forwarding;

import dev.showboard.common.netty.Channels;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.EventLoop;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Hands what one channel reads straight to another, no faster than that one can write it. */
@SuppressWarnings("FutureReturnValueIgnored")
final class Splice extends ChannelInboundHandlerAdapter {
    private final Channel other;

    private Splice(Channel other) {
        this.other = other;
    }

    /** Joins two channels of the calling event loop, and moves them to {@code loop}, if given. Vert.x still hears of their end. */
    static void join(Channel device, Channel service, @Nullable EventLoop loop) {
        if (!device.isActive() || !service.isActive()) {
            return;
        }
        Channels.intercept(device, new Splice(service));
        Channels.intercept(service, new Splice(device));
        if (loop != null) {
            move(List.of(device, service), loop);
        }
    }

    // Neither reads until both have arrived, or a write meant for the old thread could run beside those of the new one.
    private static void move(List<Channel> pair, EventLoop loop) {
        AtomicInteger arrived = new AtomicInteger();
        for (Channel channel : pair) {
            channel.config().setAutoRead(false);
            channel.deregister()
                    .addListener(left -> loop.register(channel).addListener(registered -> {
                        if (arrived.incrementAndGet() == pair.size()) {
                            loop.execute(() ->
                                    pair.forEach(each -> each.flush().config().setAutoRead(true)));
                        }
                    }));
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

package dev.showboard.common.sockets;

import dev.showboard.common.limits.Holder;
import dev.showboard.common.limits.RateLimit;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.EventLoop;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import java.util.concurrent.TimeUnit;

/**
 * Moves a socket to an ordinary thread for as long as its device or its show floods the express lane. Every frame is
 * still read, in order, and only other floods wait behind it.
 */
@SuppressWarnings("FutureReturnValueIgnored")
final class FloodGuard extends ChannelInboundHandlerAdapter {
    // Answering even an empty frame costs about as much as reading this many bytes.
    private static final int FRAME_COST = 512;
    private static final long CALM_MILLIS = 2_000;

    private final Lanes lanes;
    private final Holder caller;
    private final Runnable arrived;

    // These belong to the channel's thread.
    private boolean aside;
    private boolean moving;
    private boolean floodedLately;

    /** What the sockets of one lane share. The rates are of bytes, with each frame's cost added. */
    record Lanes(EventLoop express, EventLoop floods, RateLimit byDevice, RateLimit byShow) {
        static Lanes of(EventLoop express, EventLoop floods) {
            return new Lanes(express, floods, new RateLimit(1 << 20, 1 << 20), new RateLimit(2 << 20, 2 << 20));
        }
    }

    FloodGuard(Lanes lanes, Holder caller, Runnable arrived) {
        this.lanes = lanes;
        this.caller = caller;
        this.arrived = arrived;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        int cost = FRAME_COST
                + (message instanceof WebSocketFrame frame ? frame.content().readableBytes() : 0);
        // The tap first, and the counting after it.
        context.fireChannelRead(message);
        if (!isAllowed(cost)) {
            floodedLately = true;
            if (!aside && !moving) {
                move(context.channel());
            }
        }
    }

    private boolean isAllowed(int cost) {
        long now = TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
        return lanes.byDevice().allows(caller.deviceId(), cost, now)
                && lanes.byShow().allows(caller.group(), cost, now);
    }

    private void move(Channel channel) {
        moving = true;
        // Or this thread would first read on, for up to a megabyte.
        channel.config().setAutoRead(false);
        channel.deregister().addListener(left -> {
            if (channel.isActive()) {
                (aside ? lanes.express() : lanes.floods()).register(channel).addListener(done -> settle(channel));
            }
        });
    }

    private void settle(Channel channel) {
        moving = false;
        aside = !aside;
        arrived.run();
        channel.config().setAutoRead(true);
        // The old thread was the one waiting for room to write.
        channel.flush();
        if (aside) {
            returnWhenCalm(channel);
        }
    }

    private void returnWhenCalm(Channel channel) {
        floodedLately = false;
        Runnable look = () -> {
            if (floodedLately) {
                returnWhenCalm(channel);
            } else if (channel.isActive()) {
                move(channel);
            }
        };
        lanes.floods().schedule(look, CALM_MILLIS, TimeUnit.MILLISECONDS);
    }
}

package dev.showboard.common.sockets;

import dev.showboard.common.answers.Connections;
import dev.showboard.common.answers.Unread;
import dev.showboard.common.netty.Channels;
import dev.showboard.common.threads.RealTime;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.EventLoop;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.quarkus.websockets.next.WebSocketConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A thread that serves some sockets and nothing else, so that no request, query or event makes their frames wait. */
@SuppressWarnings("FutureReturnValueIgnored")
public final class ExpressLane {
    private static final int FEWEST_A_TURN = 8;
    private static final int MOST_TURNS = 40;

    private final EventLoop loop;
    private final FloodGuard.Lanes lanes;
    private final Queue<Runnable> news = new ArrayDeque<>();
    private int perTurn;

    public ExpressLane(String threadName) {
        this.loop = new NioEventLoopGroup(1, new DefaultThreadFactory(threadName, true)).next();
        this.lanes =
                FloodGuard.Lanes.of(loop, new NioEventLoopGroup(1, new DefaultThreadFactory("floods", true)).next());
        loop.execute(RealTime::request);
    }

    /**
     * Moves an open socket here. Its messages then go straight to {@code reader}, on this lane's thread. Pings and closing
     * still go to its endpoint. {@code admitted} runs first, and may send. {@code moved} runs on the socket's new thread
     * whenever a {@linkplain FloodGuard flood} has changed that.
     */
    public void admit(
            WebSocketConnection connection,
            int maxMessageBytes,
            Consumer<String> reader,
            Runnable admitted,
            Runnable moved) {
        Channel channel = SocketChannels.of(connection);
        channel.deregister().addListener(left -> {
            if (channel.isActive()) {
                Channels.intercept(channel, new FloodGuard(lanes, Connections.holderOf(channel), moved));
                Channels.intercept(channel, new WebSocketFrameAggregator(maxMessageBytes));
                Channels.intercept(channel, new Shortcut(reader));
                loop.register(channel).addListener(arrived -> admitted.run());
            }
        });
    }

    /** Sends to a few at a time, so that what comes in meanwhile is read between them. It keeps the order of calls. */
    public void trickle(Collection<Outlet> outlets, String frame) {
        ByteBuf text = Outlet.encode(frame);
        Unread.Load load = new Unread.Load(text.readableBytes());
        List<Outlet> all = List.copyOf(outlets);
        loop.execute(() -> {
            boolean wasIdle = news.isEmpty();
            all.forEach(outlet -> news.add(() -> outlet.send(text.retainedDuplicate(), load)));
            news.add(text::release);
            perTurn = Math.max(FEWEST_A_TURN, news.size() / MOST_TURNS);
            if (wasIdle) {
                takeTurn();
            }
        });
    }

    public void close() {
        loop.shutdownGracefully(0, 1, TimeUnit.SECONDS);
        lanes.floods().shutdownGracefully(0, 1, TimeUnit.SECONDS);
    }

    private void takeTurn() {
        for (int sent = 0; sent < perTurn && !news.isEmpty(); sent++) {
            news.remove().run();
        }
        if (!news.isEmpty()) {
            loop.schedule(this::takeTurn, 1, TimeUnit.MILLISECONDS);
        }
    }

    private static final class Shortcut extends ChannelInboundHandlerAdapter {
        private final Consumer<String> reader;

        Shortcut(Consumer<String> reader) {
            this.reader = reader;
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            if (message instanceof TextWebSocketFrame || message instanceof BinaryWebSocketFrame) {
                WebSocketFrame frame = (WebSocketFrame) message;
                String text = frame.content().toString(StandardCharsets.UTF_8);
                frame.release();
                reader.accept(text);
            } else {
                context.fireChannelRead(message);
            }
        }
    }
}

package dev.showboard.common.sockets;

import dev.showboard.common.answers.Unread;
import dev.showboard.common.netty.Channels;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.quarkus.websockets.next.CloseReason;
import io.quarkus.websockets.next.WebSocketConnection;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A socket's sending side. Any thread may use it. It never waits: a device that has stopped reading is dropped, and
 * catches up later.
 */
@SuppressWarnings("FutureReturnValueIgnored")
public final class Outlet {
    private static final long MAX_BACKLOG_BYTES = 4_000_000;
    private static final int MAX_BACKLOG_FRAMES = 5_000;
    private static final int TRY_AGAIN_LATER = 1013;
    // The most that some clients take in one piece.
    private static final int FRAGMENT_BYTES = 1 << 16;
    private static final long CLOSE_PATIENCE_SECONDS = 5;

    // What Netty and this class keep for each frame that waits.
    private static final int FRAME_OVERHEAD = 600;

    private final WebSocketConnection connection;
    private final Unread unread;
    private final Channel channel;
    private final AtomicBoolean closed = new AtomicBoolean();
    // These three belong to the channel's thread.
    private long backlogBytes;
    private int backlogFrames;
    private boolean inParts;

    public Outlet(WebSocketConnection connection) {
        this.connection = connection;
        this.channel = SocketChannels.of(connection);
        this.unread = SocketChannels.unreadOf(connection);
        Channels.intercept(channel, new PingGuard());
    }

    /** However many they are and however slowly they read, the frame is in memory once. */
    public static void sendToAll(Collection<Outlet> outlets, String frame) {
        ByteBuf text = encode(frame);
        Unread.Load load = new Unread.Load(text.readableBytes());
        outlets.forEach(outlet -> outlet.send(text.retainedDuplicate(), load));
        text.release();
    }

    public void send(String frame) {
        ByteBuf text = encode(frame);
        send(text, new Unread.Load(text.readableBytes()));
    }

    /**
     * Sends part of one long frame, and completes when the network has taken it. Until the last part has gone, other
     * frames are left out. {@code load} is shared by all who are sent these same bytes.
     */
    public Uni<Void> sendPart(byte[] part, Unread.Load load, boolean last) {
        return Uni.createFrom().completionStage(() -> {
            CompletableFuture<Void> taken = new CompletableFuture<>();
            Runnable release = unread.hold(load, channel);
            onOwnThread(() -> writePart(Unpooled.wrappedBuffer(part), last, taken));
            return taken.whenComplete((done, failure) -> release.run());
        });
    }

    /** For a frame that cannot be finished. */
    public void cut() {
        Channels.cut(channel);
    }

    public void close(String reason) {
        onOwnThread(() -> close(new CloseReason(CloseReason.NORMAL.getCode(), reason)));
    }

    static ByteBuf encode(String frame) {
        int size = ByteBufUtil.utf8Bytes(frame);
        ByteBuf text = ByteBufAllocator.DEFAULT.directBuffer(size);
        ByteBufUtil.reserveAndWriteUtf8(text, frame, size);
        return text;
    }

    /** Takes over the reference. */
    void send(ByteBuf text, Unread.Load load) {
        onOwnThread(() -> {
            if (backlogBytes > MAX_BACKLOG_BYTES || backlogFrames > MAX_BACKLOG_FRAMES) {
                close(new CloseReason(TRY_AGAIN_LATER, "This device is not reading fast enough."));
            }
            if (!closed.get() && !inParts) {
                write(text, load);
            }
            text.release();
        });
    }

    // All fragments in one turn, since another frame between two of them would break the socket.
    private void write(ByteBuf text, Unread.Load load) {
        int size = text.readableBytes();
        ChannelFuture written = channel.write(fragment(text, true, true));
        while (text.isReadable()) {
            written = channel.write(fragment(text, false, true));
        }
        channel.flush();
        if (!written.isDone()) {
            // The frame at the head is not counted here: it may be as large as the limit by itself.
            long counted = backlogFrames++ == 0 ? 0 : size;
            backlogBytes += counted;
            written.addListener(done -> {
                backlogFrames--;
                backlogBytes -= counted;
            });
            unread.holdUntil(written, load);
            unread.holdUntil(written, new Unread.Load(FRAME_OVERHEAD));
        }
    }

    // A fragment at a time, since Netty copies each for its connection.
    private void writePart(ByteBuf part, boolean last, CompletableFuture<Void> taken) {
        WebSocketFrame fragment = fragment(part, !inParts, last);
        inParts = !fragment.isFinalFragment();
        channel.writeAndFlush(fragment).addListener(written -> {
            if (!written.isSuccess()) {
                taken.completeExceptionally(written.cause());
            } else if (part.isReadable()) {
                writePart(part, last, taken);
            } else {
                taken.complete(null);
            }
        });
    }

    private static WebSocketFrame fragment(ByteBuf text, boolean first, boolean endsFrame) {
        ByteBuf piece = text.readRetainedSlice(Math.min(FRAGMENT_BYTES, text.readableBytes()));
        boolean last = endsFrame && !text.isReadable();
        return first ? new TextWebSocketFrame(last, 0, piece) : new ContinuationWebSocketFrame(last, 0, piece);
    }

    private void close(CloseReason reason) {
        if (closed.compareAndSet(false, true)) {
            connection.close(reason).subscribe().with(done -> {}, alreadyGone -> {});
            if (reason.getCode() == TRY_AGAIN_LATER) {
                // The closing frame waits behind the backlog, for ever if nobody reads.
                channel.eventLoop().schedule(this::cut, CLOSE_PATIENCE_SECONDS, TimeUnit.SECONDS);
            }
        }
    }

    // An express lane may take the channel over between the asking and the running.
    private void onOwnThread(Runnable task) {
        if (channel.eventLoop().inEventLoop()) {
            task.run();
        } else {
            channel.eventLoop().execute(() -> onOwnThread(task));
        }
    }
}

package dev.showboard.common.sockets;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.quarkus.websockets.next.CloseReason;
import io.quarkus.websockets.next.WebSocketConnection;
import java.util.Collection;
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

    private final WebSocketConnection connection;
    private final Channel channel;
    private final AtomicBoolean closed = new AtomicBoolean();
    // These two belong to the channel's thread.
    private long backlogBytes;
    private int backlogFrames;

    public Outlet(WebSocketConnection connection) {
        this.connection = connection;
        this.channel = Channels.of(connection);
    }

    /** However many they are and however slowly they read, the frame is in memory once. */
    public static void sendToAll(Collection<Outlet> outlets, String frame) {
        ByteBuf text = encode(frame);
        outlets.forEach(outlet -> outlet.send(text.retainedDuplicate()));
        text.release();
    }

    public void send(String frame) {
        send(encode(frame));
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
    void send(ByteBuf text) {
        onOwnThread(() -> {
            if (backlogBytes > MAX_BACKLOG_BYTES || backlogFrames > MAX_BACKLOG_FRAMES) {
                close(new CloseReason(TRY_AGAIN_LATER, "This device is not reading fast enough."));
            }
            if (!closed.get()) {
                write(text);
            }
            text.release();
        });
    }

    // All fragments in one turn, since another frame between two of them would break the socket.
    private void write(ByteBuf text) {
        // The frame at the head is not counted: a whole show may be larger than the limit by itself.
        long counted = backlogFrames++ == 0 ? 0 : text.readableBytes();
        backlogBytes += counted;
        for (boolean first = true, last = false; !last; first = false) {
            ByteBuf piece = text.readRetainedSlice(Math.min(FRAGMENT_BYTES, text.readableBytes()));
            last = !text.isReadable();
            var written = channel.write(
                    first ? new TextWebSocketFrame(last, 0, piece) : new ContinuationWebSocketFrame(last, 0, piece));
            if (last) {
                written.addListener(done -> {
                    backlogFrames--;
                    backlogBytes -= counted;
                });
            }
        }
        channel.flush();
    }

    private void close(CloseReason reason) {
        if (closed.compareAndSet(false, true)) {
            connection.close(reason).subscribe().with(done -> {}, alreadyGone -> {});
            if (reason.getCode() == TRY_AGAIN_LATER) {
                // The closing frame waits behind the backlog, for ever if nobody reads.
                channel.eventLoop()
                        .schedule(
                                () -> channel.unsafe().close(channel.voidPromise()),
                                CLOSE_PATIENCE_SECONDS,
                                TimeUnit.SECONDS);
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

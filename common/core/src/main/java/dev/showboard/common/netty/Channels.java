package dev.showboard.common.netty;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.core.net.impl.VertxHandler;

/**
 * The project's only use of Vert.x's internals. Its public API cannot limit what is read from a connection, count what
 * waits to be written, close without flushing, or move a socket to the taps' thread. Netty's can, given the channel.
 * {@code ChannelsTest} fails if an upgrade changes what this relies on.
 */
public final class Channels {
    private Channels() {}

    /** Of a server's or a client's connection. It stays the same when that becomes a WebSocket or a plain socket. */
    public static Channel of(HttpConnection connection) {
        return ((ConnectionBase) connection).channel();
    }

    /** Adds a handler that sees each message just before Vert.x does. Does nothing to a channel that has closed. */
    public static void intercept(Channel channel, ChannelHandler handler) {
        ChannelHandlerContext vertx = channel.pipeline().context(VertxHandler.class);
        if (vertx != null) {
            channel.pipeline().addBefore(vertx.name(), null, handler);
        }
    }

    /** Closes it at once. An ordinary close waits behind what is unread, for ever if nobody reads. */
    public static void cut(Channel channel) {
        ChannelHandlerContext first = channel.pipeline().firstContext();
        if (first != null) {
            var unused = first.close();
        }
    }
}

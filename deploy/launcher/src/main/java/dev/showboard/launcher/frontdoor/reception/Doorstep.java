package dev.showboard.launcher.frontdoor.reception;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.ServerChannel;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.DatagramChannel;
import io.netty.channel.socket.InternetProtocolFamily;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.net.NetServerOptions;
import io.vertx.core.spi.transport.Transport;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;

/**
 * Tells of each connection as it is accepted; Vert.x's servers tell only once a TLS handshake is through. It is plain
 * Java NIO, offered as a transport in {@code META-INF/services}. Vert.x makes the instance, so the hooks are static.
 */
public final class Doorstep implements Transport {
    private record Hooks(Consumer<EventLoop> onListen, Consumer<Channel> onAccept) {}

    private static final Map<Integer, Hooks> BY_PORT = new ConcurrentHashMap<>();

    public static Vertx newVertx(VertxOptions options) {
        // Only then does Vert.x look for a transport among the service providers.
        return Vertx.vertx(options.setPreferNativeTransport(true));
    }

    /** Call before listening. {@code onAccept} runs on the loop that {@code onListen} gets, before anything is read. */
    public static void attend(int port, Consumer<EventLoop> onListen, Consumer<Channel> onAccept) {
        BY_PORT.put(port, new Hooks(onListen, onAccept));
    }

    @Override
    public void configure(NetServerOptions options, boolean domainSocket, ServerBootstrap bootstrap) {
        Transport.super.configure(options, domainSocket, bootstrap);
        Hooks hooks = BY_PORT.remove(options.getPort());
        if (hooks == null) {
            return;
        }
        hooks.onListen().accept(bootstrap.config().childGroup().next());
        var greeting = new ChannelInitializer<>() {
            @Override
            protected void initChannel(Channel channel) {
                hooks.onAccept().accept(channel);
            }
        };
        bootstrap.handler(new ChannelInboundHandlerAdapter() {
            @Override
            public void channelRead(ChannelHandlerContext context, Object accepted) {
                ((Channel) accepted).pipeline().addLast(greeting);
                context.fireChannelRead(accepted);
            }
        });
    }

    @Override
    public EventLoopGroup eventLoopGroup(int type, int threads, ThreadFactory factory, int ioRatio) {
        var group = new NioEventLoopGroup(threads, factory);
        group.setIoRatio(ioRatio);
        return group;
    }

    @Override
    public ChannelFactory<? extends Channel> channelFactory(boolean domainSocket) {
        return NioSocketChannel::new;
    }

    @Override
    public ChannelFactory<? extends ServerChannel> serverChannelFactory(boolean domainSocket) {
        return NioServerSocketChannel::new;
    }

    @Override
    public DatagramChannel datagramChannel() {
        return new NioDatagramChannel();
    }

    @Override
    public DatagramChannel datagramChannel(InternetProtocolFamily family) {
        return new NioDatagramChannel(family);
    }
}

package dev.showboard.launcher.frontdoor;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.impl.VertxBuilder;
import io.vertx.core.impl.transports.JDKTransport;
import io.vertx.core.net.NetServerOptions;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Tells of each connection as it is accepted. Vert.x's own API tells only once a TLS handshake is through. */
final class Doorstep extends JDKTransport {
    private final Map<Integer, Consumer<Channel>> greeters = new ConcurrentHashMap<>();

    Vertx newVertx(VertxOptions options) {
        return new VertxBuilder(options).findTransport(this).init().vertx();
    }

    /** Call before listening. The greeter runs on the connection's event loop, before anything is read. */
    void onAccept(int port, Consumer<Channel> greeter) {
        greeters.put(port, greeter);
    }

    @Override
    public void configure(NetServerOptions options, boolean domainSocket, ServerBootstrap bootstrap) {
        super.configure(options, domainSocket, bootstrap);
        Consumer<Channel> greeter = greeters.get(options.getPort());
        if (greeter == null) {
            return;
        }
        var greeting = new ChannelInitializer<>() {
            @Override
            protected void initChannel(Channel channel) {
                greeter.accept(channel);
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
}

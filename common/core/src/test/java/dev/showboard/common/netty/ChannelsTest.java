package dev.showboard.common.netty;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the adapter assumes of Vert.x's internals, tried on real connections. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ChannelsTest {
    private static final String LOOPBACK = "127.0.0.1";

    private final Vertx vertx = Vertx.vertx();
    private final CompletableFuture<Channel> served = new CompletableFuture<>();
    private final BlockingQueue<Object> seen = new LinkedBlockingQueue<>();

    @AfterEach
    void close() {
        await(vertx.close());
    }

    @Test
    void givesTheChannelAtEachEndOfAConnection() {
        int port = serve(request -> request.response().end());

        HttpClientRequest request = await(vertx.createHttpClient().request(HttpMethod.GET, port, LOOPBACK, "/"));
        await(request.send());

        Channel client = Channels.of(request.connection());
        assertThat(client.remoteAddress()).isEqualTo(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        assertThat(served.join().remoteAddress()).isEqualTo(client.localAddress());
    }

    @Test
    void anInterceptorSeesAWebSocketsFramesBeforeVertxDoes() throws Exception {
        int port = serve(request -> request.toWebSocket().onSuccess(socket -> {
            socket.textMessageHandler(seen::add);
            Channels.intercept(Channels.of(request.connection()), new Witness());
        }));

        await(vertx.createWebSocketClient().connect(port, LOOPBACK, "/")).writeTextMessage("go");

        assertThat(seen.take()).isInstanceOf(TextWebSocketFrame.class);
        assertThat(seen.take()).isEqualTo("go");
    }

    @Test
    void anInterceptorAddedBeforeAnUpgradeSeesThePlainSocketsBytes() throws Exception {
        int port = serve(request -> {
            Channels.intercept(Channels.of(request.connection()), new Witness());
            request.toNetSocket().onSuccess(socket -> socket.handler(seen::add));
        });

        try (Socket socket = dial(port, "Connection: upgrade\r\n")) {
            assertThat(socket.getInputStream().read()).isPositive();
            socket.getOutputStream().write('!');

            Object before = null;
            for (Object next = seen.take(); !(next instanceof Buffer); next = seen.take()) {
                before = next;
            }
            assertThat(before).isInstanceOf(ByteBuf.class);
        }
    }

    @Test
    void cutsAConnectionWhoseAnswerIsNotReadAndThenLeavesItAlone() throws Exception {
        int port = serve(request -> request.response().end(Buffer.buffer(new byte[32 << 20])));

        try (Socket socket = dial(port, "")) {
            assertThat(socket.getInputStream().read()).isPositive();
            Channel channel = served.join();
            Channels.cut(channel);
            channel.closeFuture().sync();

            while (channel.pipeline().first() != null) {
                Thread.sleep(10);
            }
            Channels.intercept(channel, new Witness());
            Channels.cut(channel);
            assertThat(channel.pipeline().first()).isNull();
        }
    }

    private int serve(Handler<HttpServerRequest> handler) {
        return await(vertx.createHttpServer()
                        .requestHandler(request -> {
                            served.complete(Channels.of(request.connection()));
                            handler.handle(request);
                        })
                        .listen(0, LOOPBACK))
                .actualPort();
    }

    private static Socket dial(int port, String headers) throws Exception {
        var socket = new Socket(InetAddress.getLoopbackAddress(), port);
        String request = "GET / HTTP/1.1\r\nHost: test\r\n" + headers + "\r\n";
        socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    private static <T> T await(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }

    private final class Witness extends ChannelInboundHandlerAdapter {
        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            seen.add(message);
            context.fireChannelRead(message);
        }
    }
}

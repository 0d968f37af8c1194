package dev.showboard.common.answers;

import dev.showboard.common.netty.Channels;
import io.netty.channel.Channel;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.nio.charset.StandardCharsets;

/** An answer written piece by piece, no faster than its reader takes it. */
public final class Outflow {
    private final HttpServerResponse response;
    private final Channel channel;
    private final Unread unread;

    /** A route that uses one gives {@code Uni<Void>}, whose end ends the answer. */
    public Outflow(HttpServerRequest request, Unread unread, String contentType) {
        this.response = request.response().setChunked(true).putHeader("Content-Type", contentType);
        this.channel = Connections.of(request);
        this.unread = unread;
        // Where Quarkus compresses, this header holds it off until a route has given its type.
        response.headers().remove(HttpHeaders.CONTENT_ENCODING);
    }

    public Uni<Void> write(String text) {
        return write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Done when the network has taken it; fails if the reader has gone. */
    public Uni<Void> write(byte[] piece) {
        return Uni.createFrom().completionStage(() -> {
            // Its writer keeps a copy meanwhile.
            Runnable release = unread.hold(new Unread.Load(2L * piece.length), channel);
            try {
                return response.write(Buffer.buffer(piece))
                        .andThen(done -> release.run())
                        .toCompletionStage();
            } catch (IllegalStateException ended) {
                release.run();
                throw ended;
            }
        });
    }

    /** Drops the connection if the writing fails, so that an answer cut short never looks complete. */
    public Uni<Void> wholeOrCut(Uni<Void> writing) {
        return writing.onFailure()
                .invoke(() -> Channels.cut(channel))
                .onFailure()
                .recoverWithNull();
    }
}

package dev.showboard.trigger.record.history;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;

/** An answer written piece by piece, no faster than its reader takes it. */
public final class Outflow {
    private final HttpServerResponse response;

    public Outflow(HttpServerResponse response, String contentType) {
        this.response = response.setChunked(true).putHeader("Content-Type", contentType);
    }

    /** Done when the network has taken the text; fails if the reader has gone. */
    public Uni<Void> write(String text) {
        return Uni.createFrom().completionStage(() -> response.write(text).toCompletionStage());
    }

    /** Drops the connection, so that an answer cut short never looks complete. */
    public void abort() {
        response.reset();
    }
}

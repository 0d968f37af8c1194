package dev.showboard.launcher.frontdoor.forwarding;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.util.List;
import java.util.Objects;

/** Streams one request to a service and its answer back. A body that is cut short never looks complete. */
final class Exchange {
    /** From the end of the request to the start of the answer. A stream may then be quiet for any time. */
    static final long ANSWER_TIMEOUT_MILLIS = 60_000;

    private static final List<String> HOP_BY_HOP = List.of(
            "connection",
            "expect",
            "http2-settings",
            "keep-alive",
            "proxy-authorization",
            "proxy-connection",
            "te",
            "trailer",
            "transfer-encoding",
            "upgrade");

    private Exchange() {}

    static Future<HttpClientResponse> run(HttpServerRequest request, HttpClientRequest outgoing) {
        if (request.headers().contains(HttpHeaders.TRANSFER_ENCODING)) {
            outgoing.headers().remove(HttpHeaders.CONTENT_LENGTH);
            outgoing.setChunked(true);
        }
        request.handler(chunk -> {
            outgoing.write(chunk);
            if (outgoing.writeQueueFull()) {
                request.pause();
                outgoing.drainHandler(drained -> request.resume());
            }
        });
        request.endHandler(end -> outgoing.idleTimeout(ANSWER_TIMEOUT_MILLIS).end());
        request.exceptionHandler(failure -> outgoing.reset());
        request.resume();
        // The head leaves with the body's first bytes. If none came with it, the service must still be able to refuse.
        Objects.requireNonNull(Vertx.currentContext()).runOnContext(drained -> {
            if (!request.isEnded() && request.bytesRead() == 0) {
                outgoing.sendHead();
            }
        });
        return outgoing.response().onSuccess(answer -> relay(answer, request));
    }

    static Future<Void> relay(HttpClientResponse answer, HttpServerRequest request) {
        boolean answeredEarly = !request.isEnded();
        Problems.discardBody(request);

        HttpServerResponse response = request.response().setStatusCode(answer.statusCode());
        copyHeaders(answer.headers(), response.headers());
        if (hasBody(answer, request) && !answer.headers().contains(HttpHeaders.CONTENT_LENGTH)) {
            // The empty write sends the headers now, which an event stream's reader waits for.
            response.setChunked(true).write(Buffer.buffer());
        }
        return answer.pipe().endOnFailure(false).to(response).onComplete(relayed -> {
            if (relayed.failed()) {
                request.connection().close();
            }
            if (relayed.failed() || answeredEarly) {
                answer.request().connection().close();
            }
        });
    }

    /** Copies the headers that describe a message, and leaves those that describe one connection. */
    static void copyHeaders(MultiMap from, MultiMap to) {
        to.addAll(from);
        HOP_BY_HOP.forEach(to::remove);
    }

    private static boolean hasBody(HttpClientResponse answer, HttpServerRequest request) {
        return !request.method().equals(HttpMethod.HEAD) && answer.statusCode() != 204 && answer.statusCode() != 304;
    }
}

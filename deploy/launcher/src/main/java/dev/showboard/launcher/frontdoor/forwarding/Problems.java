package dev.showboard.launcher.frontdoor.forwarding;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import io.netty.handler.codec.TooLongFrameException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;

/** The front door's own refusals, in the same form as the services'. */
public final class Problems {
    private Problems() {}

    public static void send(HttpServerRequest request, Problem problem) {
        HttpServerResponse response = request.response();
        if (response.closed() || response.headWritten()) {
            return;
        }
        response.setStatusCode(problem.code().status())
                .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                .end(problem.toJson());
        discardBody(request);
    }

    /** Vert.x closes the connection after the answer. */
    public static void refuseUnreadable(HttpServerRequest request) {
        request.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
        Problem problem = request.decoderResult().cause() instanceof TooLongFrameException
                ? ErrorCode.TOO_LARGE.because("The request's address or headers are too long.")
                : ErrorCode.MALFORMED.because("The request is not valid HTTP.");
        send(request, problem);
    }

    /** Many clients read no answer until they have sent their whole body. */
    static void discardBody(HttpServerRequest request) {
        if (!request.isEnded()) {
            request.handler(null).endHandler(null).resume();
        }
    }
}

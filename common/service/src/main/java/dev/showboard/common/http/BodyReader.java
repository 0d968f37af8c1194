package dev.showboard.common.http;

import dev.showboard.common.answers.Connections;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.limits.Limit;
import dev.showboard.common.limits.Shares;
import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Reads an admitted request's body, whatever its content type. Quarkus's own reader answers an oversized body with an
 * empty 413, where the API promises a problem.
 */
@Singleton
class BodyReader {
    // The limit on requests bounds bodies this small, so no tap or ordinary edit is refused for another's upload.
    private static final int SMALL = 4 << 10;

    // A route that needs no token takes no more than a pairing code.
    private static final int PUBLIC_LIMIT = 4 << 10;
    private static final int PUBLIC_SECONDS = 4;

    private final Shares uploads;
    private final long limit;
    private final Optional<String> largePath;
    private final long largeLimit;

    BodyReader(
            @ConfigProperty(name = "showboard.max-body-size") MemorySize limit,
            @ConfigProperty(name = "showboard.large-body.path") Optional<String> largePath,
            @ConfigProperty(name = "showboard.large-body.size", defaultValue = "0") MemorySize largeLimit) {
        this.limit = limit.asLongValue();
        this.uploads = new Shares(this.limit < 1 << 20 ? Limit.TAP_UPLOAD_BYTES : Limit.UPLOAD_BYTES);
        this.largePath = largePath;
        this.largeLimit = largeLimit.asLongValue();
    }

    void register(@Observes Router router) {
        router.route("/api/*").order(Gate.ORDER + 2).handler(this::read);
    }

    private void read(RoutingContext context) {
        HttpServerRequest request = context.request();
        // A body is JSON whatever it is called, or a file that is known by its content.
        request.headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON);
        if (request.method().equals(HttpMethod.GET) || request.isEnded()) {
            context.next();
            return;
        }
        boolean fromAnyone = Gate.isPublic(context.normalizedPath());
        long allowed = fromAnyone
                ? PUBLIC_LIMIT
                : largePath.filter(context.normalizedPath()::equals).isPresent() ? largeLimit : limit;
        String declared = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (declared != null && Long.parseLong(declared) > allowed) {
            refuse(context, allowed);
            return;
        }
        if (fromAnyone) {
            refuseIfSlow(context);
        }
        Body body = new Body();
        AtomicLong share = new AtomicLong();
        Holder holder = Connections.holderOf(Connections.of(request));
        context.addEndHandler(ended -> uploads.giveBack(holder, share.getAndSet(0)));
        request.handler(chunk -> {
                    if (body.size() + chunk.length() > allowed) {
                        refuse(context, allowed);
                        return;
                    }
                    long wanted = Math.max(0, body.size() + chunk.length() - SMALL) - share.get();
                    Problem refusal = wanted == 0 ? null : uploads.tryTake(holder, wanted);
                    if (refusal == null) {
                        share.addAndGet(wanted);
                        body.append(chunk);
                    } else {
                        ProblemResponses.send(context, refusal);
                    }
                })
                .endHandler(end -> {
                    Requests.setBody(context, body);
                    context.next();
                })
                .resume();
    }

    private static void refuseIfSlow(RoutingContext context) {
        long timer = context.vertx().setTimer(PUBLIC_SECONDS * 1000L, due -> {
            if (!context.request().isEnded()) {
                String detail = "The body did not arrive within " + PUBLIC_SECONDS + " seconds.";
                ProblemResponses.send(context, ErrorCode.MALFORMED.because(detail));
            }
        });
        context.addEndHandler(ended -> context.vertx().cancelTimer(timer));
    }

    private static void refuse(RoutingContext context, long allowed) {
        String size = allowed >= 1 << 20 ? (allowed >> 20) + " MB" : (allowed >> 10) + " kB";
        ProblemResponses.send(context, ErrorCode.TOO_LARGE.because("The body is over the limit of " + size + "."));
    }
}

package dev.showboard.common.http;

import dev.showboard.common.errors.ErrorCode;
import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Reads an admitted request's body, whatever its content type. Quarkus's own reader answers an oversized body with an
 * empty 413, where the API promises a problem.
 */
@Singleton
class BodyReader {
    // Bodies beyond the small size share one budget, so that many uploads at once cannot fill the heap.
    private static final int SMALL = 1 << 20;
    private static final long BUDGET = 128L << 20;

    // A route that needs no token takes no more than a pairing code.
    private static final int PUBLIC_LIMIT = 4 << 10;
    private static final int PUBLIC_SECONDS = 4;

    private final AtomicLong held = new AtomicLong();
    private final long limit;
    private final Optional<String> largePath;
    private final long largeLimit;

    BodyReader(
            @ConfigProperty(name = "showboard.max-body-size") MemorySize limit,
            @ConfigProperty(name = "showboard.large-body.path") Optional<String> largePath,
            @ConfigProperty(name = "showboard.large-body.size", defaultValue = "0") MemorySize largeLimit) {
        this.limit = limit.asLongValue();
        this.largePath = largePath;
        this.largeLimit = largeLimit.asLongValue();
    }

    void register(@Observes Router router) {
        router.route("/api/*").order(Gate.ORDER + 1).handler(this::read);
    }

    private void read(RoutingContext context) {
        HttpServerRequest request = context.request();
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
        context.addEndHandler(ended -> held.addAndGet(-share.getAndSet(0)));
        request.handler(chunk -> {
                    if (body.size() + chunk.length() > allowed) {
                        refuse(context, allowed);
                    } else if (body.size() > SMALL && !take(share, chunk.length())) {
                        ProblemResponses.send(
                                context,
                                ErrorCode.UNAVAILABLE.because(
                                        "Too many large uploads are under way. Try again shortly."));
                    } else {
                        body.append(chunk);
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
                ProblemResponses.send(
                        context,
                        ErrorCode.MALFORMED.because("The body did not arrive within " + PUBLIC_SECONDS + " seconds."));
            }
        });
        context.addEndHandler(ended -> context.vertx().cancelTimer(timer));
    }

    private boolean take(AtomicLong share, int bytes) {
        share.addAndGet(bytes);
        return held.addAndGet(bytes) <= BUDGET;
    }

    private static void refuse(RoutingContext context, long allowed) {
        String size = allowed >= 1 << 20 ? (allowed >> 20) + " MB" : (allowed >> 10) + " kB";
        ProblemResponses.send(context, ErrorCode.TOO_LARGE.because("The body is over the limit of " + size + "."));
    }
}

package dev.showboard.common.http;

import dev.showboard.common.access.Device;
import dev.showboard.common.callers.Callers;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.revocation.Revocations;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.regex.Pattern;

/** Stands before every route and socket. All that is not listed as public needs a token. */
@Singleton
class Gate {
    static final int ORDER = -10_000;

    // Health, metrics, pairing, the sign-in links and the client's files. No API route has so few segments.
    private static final Pattern PUBLIC =
            Pattern.compile("/q/health(/\\w+)?|/q/metrics|/api/v1/pairings|/[\\w.-]*|/(assets|icons)/[\\w.-]+");

    // What the client needs to show the System page. They also serve a device that may yet prove to be revoked, and
    // then tell it only what its own token says and which parts are down.
    private static final Set<String> DURING_AN_OUTAGE = Set.of("/api/v1/session", "/api/v1/system");

    private final Credentials credentials;
    private final Revocations revocations;
    private final Origins origins;
    private final Callers callers;

    Gate(Credentials credentials, Revocations revocations, Origins origins, Callers callers) {
        this.revocations = revocations;
        this.origins = origins;
        this.callers = callers;
        this.credentials = credentials;
    }

    void register(@Observes Router router) {
        router.route().order(ORDER).handler(this::admit).failureHandler(ProblemResponses::sendFailure);
    }

    private void admit(RoutingContext request) {
        request.response()
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader(ContentPolicy.HEADER, ContentPolicy.OWN_FILES)
                .putHeader("Referrer-Policy", "same-origin");
        try {
            if (isPublic(path(request))) {
                if (request.request().method().equals(HttpMethod.POST)) {
                    requireOwnOrigin(request.request());
                }
            } else {
                Requests.setDevice(request, authenticate(request.request(), request.normalizedPath()));
                request.response().putHeader("Cache-Control", "no-store");
                // Each route has one form of answer, so there is nothing to negotiate or to refuse.
                request.request().headers().remove(HttpHeaders.ACCEPT);
            }
        } catch (Problem problem) {
            ProblemResponses.send(request, problem);
            return;
        }
        request.next();
    }

    static boolean isPublic(String path) {
        return PUBLIC.matcher(path).matches();
    }

    private static String path(RoutingContext request) {
        try {
            request.queryParams();
            return request.normalizedPath();
        } catch (RuntimeException e) {
            throw ErrorCode.MALFORMED.because("The address has a % that starts no valid escape.");
        }
    }

    private Device authenticate(HttpServerRequest request, String path) {
        Device device = credentials.holderOf(request::getHeader);
        if (DURING_AN_OUTAGE.contains(path)) {
            revocations.requireNotRevoked(device);
        } else {
            revocations.requireValid(device);
        }
        boolean bearer = Credentials.bearerToken(request::getHeader).isPresent();
        boolean writes =
                !request.method().equals(HttpMethod.GET) && !request.method().equals(HttpMethod.HEAD);
        if (request.headers().contains(HttpHeaders.UPGRADE) || (writes && !bearer)) {
            requireOwnOrigin(request);
        }
        callers.note(device);
        return device;
    }

    private void requireOwnOrigin(HttpServerRequest request) {
        origins.requireOwn(request.getHeader(HttpHeaders.ORIGIN), Origins.hostOf(request));
    }
}

package dev.showboard.sync.page;

import dev.showboard.common.http.ContentPolicy;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets the client's page explain itself when its other files cannot be loaded, as under a proxy's sub-path: a browser
 * gets the page at any address that means nothing else, and the page may use the style that it carries.
 */
@Singleton
class PageResource {
    private static final Pattern TAKEN =
            Pattern.compile("/|/(sign-in|pair)/?|/[\\w-]+\\.\\w+|/(api|q|assets|icons)(/.*)?");
    private static final Pattern OWN_STYLE = Pattern.compile("<style>(.*?)</style>", Pattern.DOTALL);

    void register(@Observes Router router) throws IOException {
        String policy = policyOfPage();
        router.get().order(Integer.MIN_VALUE / 2).handler(PageResource::leadToPage);
        router.routeWithRegex("/(index\\.html)?").order(-1).handler(request -> {
            request.response().putHeader(ContentPolicy.HEADER, policy);
            request.next();
        });
    }

    private static void leadToPage(RoutingContext request) {
        String wanted = request.request().getHeader(HttpHeaders.ACCEPT);
        if (wanted != null
                && wanted.startsWith("text/html")
                && !TAKEN.matcher(request.request().path()).matches()) {
            request.reroute(HttpMethod.GET, "/");
        } else {
            request.next();
        }
    }

    // The service's own tests run without a built client.
    private static String policyOfPage() throws IOException {
        try (InputStream page =
                Thread.currentThread().getContextClassLoader().getResourceAsStream("META-INF/resources/index.html")) {
            Matcher style =
                    OWN_STYLE.matcher(page == null ? "" : new String(page.readAllBytes(), StandardCharsets.UTF_8));
            return style.find() ? ContentPolicy.allowingStyle(style.group(1)) : ContentPolicy.OWN_FILES;
        }
    }
}

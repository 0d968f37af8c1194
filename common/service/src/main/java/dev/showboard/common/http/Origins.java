package dev.showboard.common.http;

import dev.showboard.common.errors.Problem;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Which addresses are Showboard's own: the one that a request was sent to, and the public URL, since a proxy may
 * rewrite {@code Host}. No forwarding header is believed.
 */
@Singleton
public class Origins {
    private static final Pattern WELL_FORMED = Pattern.compile("https?://[\\w.:\\[\\]-]{1,260}");
    private static final Pattern THIS_MACHINE = Pattern.compile("https?://(localhost|127\\.[\\d.]+|\\[::1])(:\\d+)?");

    private final Optional<String> publicUrl;

    public Origins(@ConfigProperty(name = "showboard.public-url") Optional<String> publicUrl) {
        this.publicUrl = publicUrl.map(Origins::plain);
    }

    /** A browser always names the page behind a write or a socket; a request without Origin is not from a page. */
    public void requireOwn(@Nullable String origin, String host) {
        if (origin == null || isOwn(origin, host)) {
            return;
        }
        String refusal = "This request comes from a page of another site.";
        throw Problem.foreignOrigin(
                WELL_FORMED.matcher(origin).matches()
                        ? refusal + " The page is at " + origin + ", and Showboard was asked for " + host
                                + ". If a proxy is in front, make it pass the Host header on with its port"
                                + " (nginx: proxy_set_header Host $http_host), or start Showboard with --public-url "
                                + origin + "."
                        : refusal);
    }

    /** The address that the admin is using works for a tablet too, unless it means "this machine" or has lost its port. */
    public String forLinks(@Nullable String origin, String host, boolean secure) {
        if (origin != null && isOwn(origin, host)) {
            return THIS_MACHINE.matcher(origin).matches() ? publicUrl.orElse(origin) : origin;
        }
        String asked = (secure ? "https://" : "http://") + host;
        boolean namesPublicHost = publicUrl
                .filter(url -> url.replaceAll("^https?://|:\\d+$", "").equalsIgnoreCase(host))
                .isPresent();
        return namesPublicHost || THIS_MACHINE.matcher(asked).matches() ? publicUrl.orElse(asked) : asked;
    }

    public static String hostOf(HttpServerRequest request) {
        return String.valueOf(request.getHeader(HttpHeaders.HOST));
    }

    private boolean isOwn(String origin, String host) {
        String page = plain(origin);
        return page.equals(plain("http://" + host))
                || page.equals(plain("https://" + host))
                || publicUrl.filter(page::equals).isPresent();
    }

    // As a browser writes it. nginx's $host:$server_port spells out a port that a browser leaves off.
    private static String plain(String url) {
        String lower = url.toLowerCase(Locale.ROOT);
        String bare = lower.endsWith("/") ? lower.substring(0, lower.length() - 1) : lower;
        String usualPort = bare.startsWith("https:") ? ":443" : ":80";
        return bare.endsWith(usualPort) ? bare.substring(0, bare.length() - usualPort.length()) : bare;
    }
}

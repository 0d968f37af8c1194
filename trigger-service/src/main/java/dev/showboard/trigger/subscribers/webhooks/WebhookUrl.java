package dev.showboard.trigger.subscribers.webhooks;

import java.net.URI;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a URL's host. {@link URI} finds none in names that devices really have, such as {@code node_red.local}. */
final class WebhookUrl {
    private static final Pattern LAN_AUTHORITY =
            Pattern.compile("((?:\\w[\\w-]{0,62}\\.){0,20}(?!\\d+\\.?(?::|$))\\w[\\w-]{0,62}\\.?)(?::([0-9]{1,5}))?");

    private WebhookUrl() {}

    /** Empty when there is no host, or no usable port. */
    static Optional<String> hostOf(URI uri) {
        if (uri.getHost() != null) {
            return Optional.of(uri.getHost()).filter(host -> uri.getPort() == -1 || isPort(uri.getPort()));
        }
        Matcher parts = LAN_AUTHORITY.matcher(uri.getRawAuthority() == null ? "" : uri.getRawAuthority());
        return parts.matches() && (parts.group(2) == null || isPort(Integer.parseInt(parts.group(2))))
                ? Optional.of(parts.group(1))
                : Optional.empty();
    }

    private static boolean isPort(int number) {
        return number >= 1 && number <= 65_535;
    }
}

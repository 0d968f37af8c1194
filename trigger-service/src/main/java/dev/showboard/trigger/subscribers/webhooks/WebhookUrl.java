package dev.showboard.trigger.subscribers.webhooks;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.showboard.common.json.Field;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a webhook posts. */
record WebhookUrl(String text) {
    private static final int MAX_LENGTH = 2_000;
    private static final Pattern LAN_AUTHORITY =
            Pattern.compile("((?:\\w[\\w-]{0,62}\\.){0,20}(?!\\d+\\.?(?::|$))\\w[\\w-]{0,62}\\.?)(?::([0-9]{1,5}))?");

    @JsonCreator
    static WebhookUrl from(Field field) {
        String text = field.text().strip();
        if (text.length() > MAX_LENGTH || !text.matches("\\p{Graph}*")) {
            throw field.invalid("must be at most " + MAX_LENGTH + " ASCII characters, without spaces");
        }
        try {
            URI uri = new URI(text);
            if (uri.getRawUserInfo() != null) {
                throw field.invalid("must not hold a user name or password; check the signature instead");
            }
            boolean isHttp = "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
            if (isHttp && hostOf(uri).isPresent()) {
                return new WebhookUrl(text);
            }
        } catch (URISyntaxException e) {
            // Said below.
        }
        throw field.invalid("must be an http or https address, such as http://10.0.0.5:1880/showboard");
    }

    /**
     * Empty when there is no host, or no usable port. {@link URI} alone finds no host in names that devices really have, such as {@code node_red.local}.
     */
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

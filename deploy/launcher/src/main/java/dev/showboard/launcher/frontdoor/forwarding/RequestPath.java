package dev.showboard.launcher.frontdoor.forwarding;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * What a request asks for.
 *
 * @param uri the path and query as they were sent, to be passed on
 * @param path the path as a service would read it, to route by, so that no other spelling reaches a private route
 */
public record RequestPath(String uri, String path) {
    public static RequestPath of(@Nullable String rawPath, @Nullable String rawQuery) {
        if (rawPath == null || !rawPath.startsWith("/")) {
            throw malformed();
        }
        String uri = rawQuery == null ? rawPath : rawPath + "?" + rawQuery;
        var path = new StringBuilder();
        for (String segment : decodedPath(uri).split("[/\\\\]", -1)) {
            int parameters = segment.indexOf(';');
            String name = parameters < 0 ? segment : segment.substring(0, parameters);
            if (name.equals(".") || name.equals("..")) {
                throw malformed();
            }
            if (!name.isEmpty()) {
                path.append('/').append(name);
            }
        }
        return new RequestPath(uri, path.toString());
    }

    private static String decodedPath(String uri) {
        try {
            URI parsed = new URI("http://localhost" + uri);
            if (parsed.getRawFragment() != null) {
                throw malformed();
            }
            return parsed.getPath();
        } catch (URISyntaxException e) {
            throw malformed();
        }
    }

    private static Problem malformed() {
        return ErrorCode.MALFORMED.because(
                "The address is not valid. Percent-encode special characters, and use no '.' or '..' segments.");
    }
}

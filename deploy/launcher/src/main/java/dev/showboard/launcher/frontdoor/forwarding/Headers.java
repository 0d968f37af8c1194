package dev.showboard.launcher.frontdoor.forwarding;

import io.vertx.core.MultiMap;
import java.util.List;

/** Copies the headers that describe a message, and leaves those that describe one connection. */
final class Headers {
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

    private Headers() {}

    static void copy(MultiMap from, MultiMap to) {
        to.addAll(from);
        HOP_BY_HOP.forEach(to::remove);
    }
}

package dev.showboard.common.answers;

import dev.showboard.common.limits.Holder;
import dev.showboard.common.netty.Channels;
import io.netty.channel.Channel;
import io.netty.util.AttributeKey;
import io.vertx.core.http.HttpServerRequest;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The Netty channel under a request or a socket, and whose it is. */
public final class Connections {
    private static final AttributeKey<Holder> HOLDER = AttributeKey.valueOf("showboard.holder");
    private static final Holder STRANGER = new Holder(new UUID(0, 0), null);

    private Connections() {}

    public static Channel of(HttpServerRequest request) {
        return Channels.of(request.connection());
    }

    /** The front door uses one connection for many callers in turn, so each request says it anew. */
    public static void assign(Channel channel, @Nullable Holder caller) {
        channel.attr(HOLDER).set(caller);
    }

    public static Holder holderOf(Channel channel) {
        return Objects.requireNonNullElse(channel.attr(HOLDER).get(), STRANGER);
    }
}

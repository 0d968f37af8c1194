package dev.showboard.common.sockets;

import dev.showboard.common.answers.Connections;
import dev.showboard.common.answers.Unread;
import io.netty.channel.Channel;
import io.quarkus.websockets.next.HttpUpgradeCheck;
import io.quarkus.websockets.next.UserData;
import io.quarkus.websockets.next.WebSocketConnection;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Keeps each socket's Netty channel at hand, for what is sent or read too often to go through every layer above it. */
@Singleton
public class SocketChannels implements HttpUpgradeCheck {
    private static final UserData.TypedKey<Channel> KEY = new UserData.TypedKey<>("channel");

    private static final UserData.TypedKey<Unread> UNREAD = new UserData.TypedKey<>("unread");

    private final Unread unread;

    SocketChannels(Unread unread) {
        this.unread = unread;
    }

    static Unread unreadOf(WebSocketConnection connection) {
        return connection.userData().get(UNREAD);
    }

    public static Channel of(WebSocketConnection connection) {
        return connection.userData().get(KEY);
    }

    @Override
    public Uni<CheckResult> perform(HttpUpgradeContext upgrade) {
        upgrade.userData().put(KEY, Connections.of(upgrade.httpRequest()));
        upgrade.userData().put(UNREAD, unread);
        return CheckResult.permitUpgrade();
    }
}

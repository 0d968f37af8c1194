package dev.showboard.common.sockets;

import io.netty.channel.Channel;
import io.quarkus.websockets.next.HttpUpgradeCheck;
import io.quarkus.websockets.next.UserData;
import io.quarkus.websockets.next.WebSocketConnection;
import io.smallrye.mutiny.Uni;
import io.vertx.core.net.impl.ConnectionBase;
import jakarta.inject.Singleton;

/** Keeps each socket's Netty channel at hand, for what is sent or read too often to go through every layer above it. */
@Singleton
class Channels implements HttpUpgradeCheck {
    private static final UserData.TypedKey<Channel> KEY = new UserData.TypedKey<>("channel");

    static Channel of(WebSocketConnection connection) {
        return connection.userData().get(KEY);
    }

    @Override
    public Uni<CheckResult> perform(HttpUpgradeContext upgrade) {
        upgrade.userData().put(KEY, ((ConnectionBase) upgrade.httpRequest().connection()).channel());
        return CheckResult.permitUpgrade();
    }
}

package dev.showboard.common.answers;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.limits.Holder;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import io.quarkus.runtime.configuration.MemorySizeConverter;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class UnreadTest {
    private final Unread unread = new Unread(requireNonNull(new MemorySizeConverter().convert("1000")));

    @Test
    void pastTheLimitTheShowWithTheMostWaitingLosesItsOldestConnection() {
        UUID stalling = UUID.randomUUID();
        Channel slow = waitingFor(UUID.randomUUID(), 300);
        Channel oldest = waitingFor(stalling, 350);
        Channel newer = waitingFor(stalling, 350);
        assertThat(List.of(slow, oldest, newer)).allMatch(Channel::isOpen);

        Channel newest = waitingFor(stalling, 1);

        assertThat(oldest.isOpen()).isFalse();
        assertThat(List.of(slow, newer, newest)).allMatch(Channel::isOpen);
        assertThat(unread.total()).isEqualTo(651);
    }

    @Test
    void aFrameForManyDevicesCountsOnceUntilTheLastHasIt() {
        Unread.Load frame = new Unread.Load(900);
        Runnable first = unread.hold(frame, channelOf(UUID.randomUUID()));
        Runnable second = unread.hold(frame, channelOf(UUID.randomUUID()));
        first.run();
        assertThat(unread.total()).isEqualTo(900);
        second.run();
        assertThat(unread.total()).isZero();
    }

    private Channel waitingFor(UUID show, long bytes) {
        Channel channel = channelOf(show);
        unread.hold(new Unread.Load(bytes), channel);
        return channel;
    }

    private static Channel channelOf(UUID show) {
        Channel channel = new EmbeddedChannel(new ChannelInboundHandlerAdapter());
        Connections.assign(channel, new Holder(UUID.randomUUID(), show));
        return channel;
    }
}

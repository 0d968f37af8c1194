package dev.showboard.common.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharesTest {
    @Test
    void aDeviceGetsExactlyItsLimitAndGetsBackWhatItReturns() {
        for (Limit limit : List.of(
                Limit.REQUESTS,
                Limit.SOCKETS,
                Limit.STREAMS,
                Limit.UPLOAD_BYTES,
                Limit.TAP_UPLOAD_BYTES,
                Limit.DOWNLOAD_BYTES,
                Limit.TRIGGER_ID_BYTES)) {
            Shares shares = new Shares(limit);
            Holder device = new Holder(UUID.randomUUID(), null);
            shares.take(device, limit.forDevice());
            assertThatThrownBy(() -> shares.take(device, 1))
                    .hasMessageContaining(limit.subject() + ": " + limit.inWords(limit.forDevice()) + " for a device");
            shares.giveBack(device, 1);
            assertThat(shares.tryTake(device, 1)).isNull();
        }
    }

    @Test
    void howeverDevicesFloodTheyPassNoLimitAndLeaveRoomForANewcomer() {
        Random random = new Random(12);
        for (int round = 0; round < 200; round++) {
            Shares shares = new Shares(Limit.SOCKETS);
            List<UUID> shows = Stream.generate(UUID::randomUUID)
                    .limit(1 + random.nextInt(4))
                    .toList();
            List<Holder> flooding = Stream.generate(
                            () -> new Holder(UUID.randomUUID(), shows.get(random.nextInt(shows.size()))))
                    .limit(1 + random.nextInt(40))
                    .collect(Collectors.toCollection(ArrayList::new));
            Map<UUID, Integer> byShow = new HashMap<>();
            while (!flooding.isEmpty()) {
                Holder next = flooding.get(random.nextInt(flooding.size()));
                if (shares.tryTake(next, 1) == null) {
                    byShow.merge(next.group(), 1, Integer::sum);
                } else {
                    flooding.remove(next);
                }
            }
            assertThat(shares.total()).isLessThan(Limit.SOCKETS.forInstallation());
            assertThat(Collections.max(byShow.values()).longValue()).isLessThan(Limit.SOCKETS.forShow());
            assertThat(shares.tryTake(new Holder(UUID.randomUUID(), shows.get(0)), 4))
                    .isNull();
        }
    }
}

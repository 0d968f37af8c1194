package dev.showboard.trigger.entry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SocketArrivalsTest {
    private static final long OPENED = 10_000;
    private static final long HOURS_LATER = 20_000_000;

    private final SocketArrivals socket = new SocketArrivals(OPENED - 3_000);

    @Test
    void theFirstFramesWaitedAsLongAsTheHandshake() {
        assertThat(socket.of(OPENED, 0).earliest()).isEqualTo(OPENED - 3_000);
        socket.opened(OPENED);
        assertThat(socket.of(OPENED + 100, 0).earliest()).isEqualTo(OPENED + 100 - 3_000);
        long later = OPENED + SocketArrivals.FIRST_FRAMES_MILLIS;
        assertThat(socket.of(later, 0)).isEqualTo(Arrival.at(later));
    }

    @Test
    void noFrameCountsFromBeforeItsHandshake() {
        socket.opened(OPENED);
        assertThat(socket.of(OPENED, 3_000).earliest()).isEqualTo(OPENED - 3_000);
    }

    @Test
    void theFrontDoorsNoteAddsToAStallHereUntilItIsWithdrawn() {
        socket.opened(OPENED);
        assertThat(socket.takeNote("held 700")).isTrue();
        assertThat(socket.of(HOURS_LATER, 600)).isEqualTo(new Arrival(HOURS_LATER - 1_300, HOURS_LATER));
        assertThat(socket.takeNote("held 0")).isTrue();
        assertThat(socket.of(HOURS_LATER, 0)).isEqualTo(Arrival.at(HOURS_LATER));
    }

    @Test
    void noOtherFrameIsANote() {
        assertThat(socket.takeNote("held -5000")).isFalse();
        assertThat(socket.takeNote("held 99999999999999999999")).isFalse();
        assertThat(socket.takeNote("{\"type\":\"trigger\"}")).isFalse();
    }
}

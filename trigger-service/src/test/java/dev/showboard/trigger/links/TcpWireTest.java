package dev.showboard.trigger.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.trigger.links.osc.OscDecoder;
import dev.showboard.trigger.links.osc.OscEncoder;
import dev.showboard.trigger.links.osc.Transport;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class TcpWireTest {
    @Test
    void onlyEightLargePacketsAreUnderWayAndEachGivesItsRoomBack() throws IOException {
        OscMessage large = OscMessage.of("/large", "x".repeat(100_000));
        byte[] frame = Transport.TCP_LENGTH.newFraming().wrap(OscEncoder.encode(large));
        List<OscMessage> heard = new CopyOnWriteArrayList<>();
        List<TcpWire> wires = new ArrayList<>();
        List<Socket> peers = new ArrayList<>();
        try (ServerSocket console = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            var endpoint = new Endpoint((InetSocketAddress) console.getLocalSocketAddress(), Transport.TCP_LENGTH);
            for (int i = 0; i < 9; i++) {
                wires.add(new TcpWire(endpoint, heard::add));
                peers.add(console.accept());
            }
            for (Socket peer : peers) {
                peer.getOutputStream().write(frame, 0, 70_000);
            }
            console.setSoTimeout(30_000);
            try (Socket dialledAgain = console.accept()) {
                for (Socket peer : peers) {
                    try {
                        peer.getOutputStream().write(frame, 70_000, frame.length - 70_000);
                    } catch (IOException theOneThatWasClosed) {
                        // Which of the nine came last is up to their threads.
                    }
                }
                await().until(() -> heard.size() == 8);
                await().untilAsserted(() -> assertThat(wires).allMatch(TcpWire::isOpen));
                dialledAgain.getOutputStream().write(frame);
                await().until(() -> heard.size() == 9);
            }
            assertThat(heard).containsOnly(large);
        } finally {
            wires.forEach(TcpWire::close);
            for (Socket peer : peers) {
                peer.close();
            }
        }
    }

    @Test
    void bytesThatAConsoleHoldsUpAreDiscardedAndOwedKeyUpsOpenTheNextConnection() throws IOException {
        try (ServerSocket console = new ServerSocket()) {
            console.setReceiveBufferSize(2_048);
            console.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            TcpWire wire = new TcpWire(
                    new Endpoint((InetSocketAddress) console.getLocalSocketAddress(), Transport.TCP_LENGTH),
                    report -> {});
            try (Socket stalled = console.accept()) {
                wire.settled().join();
                wire.connection().write(OscMessage.of("/filler", "x".repeat(12_000)), List.of());
                wire.connection().write(OscMessage.of("/late", 1f), List.of(OscMessage.of("/lost-up", 0f)));
                await().pollInterval(Duration.ofMillis(1)).until(() -> !wire.isOpen());
                wire.cleanUp(List.of(OscMessage.of("/up", 0f)));
                assertThatThrownBy(() -> stalled.getInputStream().readAllBytes())
                        .hasMessageContaining("reset");
            }
            try (Socket next = console.accept()) {
                DataInputStream stream = new DataInputStream(next.getInputStream());
                List<OscMessage> first = new ArrayList<>();
                for (int i = 0; i < 2; i++) {
                    first.addAll(OscDecoder.decode(stream.readNBytes(stream.readInt())));
                }
                assertThat(first).containsExactlyInAnyOrder(OscMessage.of("/up", 0f), OscMessage.of("/lost-up", 0f));
            } finally {
                wire.close();
            }
        }
    }
}

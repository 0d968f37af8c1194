package dev.showboard.trigger.links;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.stream.Stream;

/** What this machine's network interfaces say of an address. Each call asks the system, and sends nothing. */
public final class ThisMachine {
    private static final int LONGEST_PREFIX_WITH_BROADCAST = 30;

    private ThisMachine() {}

    public static boolean has(InetAddress address) {
        return address.isLoopbackAddress()
                || address.isAnyLocalAddress()
                || interfaceAddresses().anyMatch(own -> own.getAddress().equals(address));
    }

    /** Of another network it cannot be told. */
    public static boolean isBroadcast(InetAddress address) {
        return address instanceof Inet4Address
                && (bitsOf(address) == -1 || interfaceAddresses().anyMatch(own -> isBroadcastOf(own, address)));
    }

    private static boolean isBroadcastOf(InterfaceAddress own, InetAddress address) {
        int prefix = own.getNetworkPrefixLength();
        return address.equals(own.getBroadcast())
                || (own.getAddress() instanceof Inet4Address
                        && prefix <= LONGEST_PREFIX_WITH_BROADCAST
                        && bitsOf(address) == (bitsOf(own.getAddress()) | (-1 >>> prefix)));
    }

    private static int bitsOf(InetAddress address) {
        return ByteBuffer.wrap(address.getAddress()).getInt();
    }

    private static Stream<InterfaceAddress> interfaceAddresses() {
        try {
            return NetworkInterface.networkInterfaces().flatMap(each -> each.getInterfaceAddresses().stream());
        } catch (SocketException none) {
            return Stream.empty();
        }
    }
}

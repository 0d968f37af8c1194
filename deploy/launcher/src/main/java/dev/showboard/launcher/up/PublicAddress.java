package dev.showboard.launcher.up;

import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.parts.Entrance;
import dev.showboard.launcher.parts.Ports;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the front door listens, and the addresses to give people. */
record PublicAddress(
        InetAddress bind,
        int port,
        Entrance entrance,
        @Nullable String given) {
    static PublicAddress of(String bind, int port, TlsOptions tls, @Nullable String publicUrl) {
        if (publicUrl != null && !publicUrl.matches("https?://[\\w.\\[\\]:-]+/?")) {
            throw new LaunchException(
                    "--public-url must be such as https://showboard.example:8443, not '" + publicUrl + "'.");
        }
        if (port < 1 || port > 65_535) {
            throw new LaunchException("--port must be from 1 to 65535, not " + port + ".");
        }
        try {
            InetAddress address = InetAddress.getByName(bind);
            String given = publicUrl == null ? null : publicUrl.replaceFirst("/$", "");
            return new PublicAddress(address, port, tls.entranceAt(address.getHostAddress(), port), given);
        } catch (UnknownHostException e) {
            throw new LaunchException("--bind must be an address of this machine, not '" + bind + "'.", e);
        }
    }

    void requireFree(int port, String option) {
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(bind, port));
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage());
            throw new LaunchException(
                    reason.contains("in use")
                            ? "Port " + port + " is already in use. Stop what uses it, or choose another with " + option
                                    + "."
                            : "Cannot listen on " + bind.getHostAddress() + " port " + port + " (" + reason
                                    + "). Check --bind and " + option + ".",
                    e);
        }
    }

    /** The address for programs on this machine. */
    String url() {
        return urlOf(bind.isAnyLocalAddress() ? Ports.LOOPBACK : literal(bind));
    }

    /** The address that another device is most likely to reach. */
    String forDevices() {
        List<String> urls = browserUrls();
        return urls.get(Math.min(1, urls.size() - 1));
    }

    /** The addresses for browsers, this machine's own first. */
    List<String> browserUrls() {
        if (given != null) {
            return List.of(given);
        }
        if (!bind.isAnyLocalAddress()) {
            return List.of(url());
        }
        List<String> urls = new ArrayList<>(List.of(urlOf("localhost")));
        try {
            for (NetworkInterface network : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                if (network.isUp()
                        && !network.isLoopback()
                        && !network.getName().matches("(docker|br-|veth|virbr|cni|flannel).*")) {
                    network.inetAddresses()
                            .filter(Inet4Address.class::isInstance)
                            .forEach(address -> urls.add(urlOf(literal(address))));
                }
            }
        } catch (SocketException e) {
            System.err.println("This machine's network addresses could not be listed: " + e.getMessage());
        }
        return urls;
    }

    private String urlOf(String host) {
        return (entrance.certificate() == null ? "http://" : "https://") + host + ":" + port;
    }

    private static String literal(InetAddress address) {
        return address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
    }
}

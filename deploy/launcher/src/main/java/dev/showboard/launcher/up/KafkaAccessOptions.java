package dev.showboard.launcher.up;

import dev.showboard.common.events.Topics;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.DataFolder;
import dev.showboard.servers.OutsideAccess;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that open Kafka to readers on the network. */
public final class KafkaAccessOptions {
    private static final List<String> READABLE = List.of(Topics.SHOW_OBJECTS, Topics.BOARDS, Topics.TRIGGERS);

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            description = "Let programs with the password read Kafka here.")
    @Nullable
    Integer port;

    @Option(names = "--kafka-host", paramLabel = "NAME", description = "The name by which they reach this machine.")
    @Nullable
    String host;

    /** Null unless it was asked for. */
    @Nullable
    OutsideAccess access(PublicAddress address, DataFolder folder) {
        if (port == null) {
            if (host != null) {
                throw new LaunchException("--kafka-host needs --kafka-port.");
            }
            return null;
        }
        if (port < 1 || port > 65_535 || port == address.port()) {
            throw new LaunchException("--kafka-port must be from 1 to 65535 and differ from --port, not " + port + ".");
        }
        String name = Objects.requireNonNullElseGet(
                        host, () -> address.forDevices().replaceAll("^https?://|:\\d+$", ""))
                .replaceAll("[\\[\\]]", "");
        if (!name.matches("[\\w.-]+|\\p{XDigit}*(:\\p{XDigit}*){2,7}") || name.equals("0.0.0.0")) {
            throw new LaunchException(
                    "--kafka-host must be a name or address of this machine, without a port, not '" + name + "'.");
        }
        return new OutsideAccess(address.bind().getHostAddress(), name, port, folder.kafkaPassword(), READABLE);
    }
}

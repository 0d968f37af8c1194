package dev.showboard.launcher.up;

import dev.showboard.common.events.Topics;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.DataFolder;
import dev.showboard.launcher.folder.DataOption;
import dev.showboard.servers.OutsideAccess;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** {@code showboard up}. */
@Command(name = "up", description = "Runs Showboard in the foreground until Ctrl-C.", sortOptions = false)
public final class UpCommand implements Callable<Integer> {
    private static final List<String> READABLE = List.of(Topics.SHOW_OBJECTS, Topics.BOARDS, Topics.TRIGGERS);

    @CommandLine.Mixin
    DataOption data = new DataOption();

    @Option(names = "--no-link", description = "Print no sign-in link, where the output goes to a log.")
    boolean noLink;

    @Option(names = "--port", paramLabel = "PORT", description = "The port that devices open (default: 8080).")
    int port = 8080;

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "The address to listen on (default: 0.0.0.0).")
    String bind = "0.0.0.0";

    @Option(names = "--public-url", paramLabel = "URL", description = "The address to put in links for devices.")
    @Nullable
    String publicUrl;

    @CommandLine.Mixin
    TlsOptions tls = new TlsOptions();

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            description = "Let programs with the password read Kafka here.")
    @Nullable
    Integer kafkaPort;

    @Option(names = "--kafka-host", paramLabel = "NAME", description = "The name by which they reach this machine.")
    @Nullable
    String kafkaHost;

    @Option(names = "--no-demo", description = "Make no demo show at the first start.")
    boolean noDemo;

    @Option(names = "--no-restart", description = "Leave a process that exits or hangs as it is, for outage tests.")
    boolean noRestart;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public Integer call() throws IOException, InterruptedException {
        var address = PublicAddress.of(bind, port, tls, publicUrl);
        try (DataFolder folder = DataFolder.open(data.path)) {
            var installation = new Installation(folder, address, kafkaAccess(address, folder), !noRestart);
            var onSignal = new Thread(() -> {
                if (installation.stop()) {
                    System.out.println("Showboard has stopped.");
                    // A requested stop is a success, though the JVM would report the signal.
                    Runtime.getRuntime().halt(ExitCode.OK);
                }
            });
            Runtime.getRuntime().addShutdownHook(onSignal);
            try {
                installation.run(!noDemo, !noLink);
            } catch (RuntimeException e) {
                if (installation.stop()) {
                    throw e;
                }
            }
        }
        return ExitCode.OK;
    }

    /** What opens Kafka to readers on the network. Null unless it was asked for. */
    private @Nullable OutsideAccess kafkaAccess(PublicAddress address, DataFolder folder) {
        if (kafkaPort == null) {
            if (kafkaHost != null) {
                throw new LaunchException("--kafka-host needs --kafka-port.");
            }
            return null;
        }
        if (kafkaPort < 1 || kafkaPort > 65_535 || kafkaPort == address.port()) {
            throw new LaunchException(
                    "--kafka-port must be from 1 to 65535 and differ from --port, not " + kafkaPort + ".");
        }
        String host = kafkaHost != null ? kafkaHost : address.forDevices().replaceAll("^https?://|:\\d+$", "");
        String name = host.replaceAll("[\\[\\]]", "");
        if (!name.matches("[\\w.-]+|\\p{XDigit}*(:\\p{XDigit}*){2,7}") || name.equals("0.0.0.0")) {
            throw new LaunchException(
                    "--kafka-host must be a name or address of this machine, without a port, not '" + name + "'.");
        }
        return new OutsideAccess(address.bind().getHostAddress(), name, kafkaPort, folder.kafkaPassword(), READABLE);
    }
}

package dev.showboard.launcher.up;

import dev.showboard.launcher.folder.DataFolder;
import dev.showboard.launcher.folder.DataOption;
import dev.showboard.launcher.parts.Ports;
import dev.showboard.servers.FreePorts;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** {@code showboard prepare}: a trial start on loopback, whose JVMs record their classes for every later start. */
@Command(name = "prepare", hidden = true)
public final class PrepareCommand implements Callable<Integer> {
    @CommandLine.Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
        var address = PublicAddress.of(Ports.LOOPBACK, FreePorts.next(), new TlsOptions(), null);
        try (DataFolder folder = DataFolder.open(data.path)) {
            var installation = new Installation(folder, address, null, false);
            Runtime.getRuntime().addShutdownHook(new Thread(installation::stop));
            try {
                installation.start(true, false);
            } finally {
                installation.stop();
            }
        }
        return ExitCode.OK;
    }
}

package dev.showboard.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Tokens;
import dev.showboard.fuzzing.Fuzzer;
import dev.showboard.launcher.errors.LaunchException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class BackupFuzzTest {
    private static final byte[] DESCRIPTION = """
            {"format":1,"release":"0.1.0","taken":"2026-12-21T10:00:00Z","tokenKey":"0123456789abcdef0123456789abcdef",
            "migrations":{"boards":["V2026.12.21.1__outbox.sql"],"sync":[]}}""".getBytes(UTF_8);

    @Test
    void anyFileIsRefusedWithAReasonOrCanBeRestored(@TempDir Path folder) throws Exception {
        // The launcher finds the migrations that it knows in its own jar.
        Path jar = folder.resolve("launcher.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", "target/classes", ".");
        Fuzzer.runFrom(jar, BackupFuzzTest.class, List.of(DESCRIPTION, zipped(DESCRIPTION)));
    }

    public static void fuzzerInitialize() throws IOException {
        open(zipped(DESCRIPTION));
    }

    // A changed zip rarely passes its checksums, so what is no zip is tried as the description inside one.
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        try {
            open(bytes.length > 0 && bytes[0] == 'P' ? bytes : zipped(bytes));
        } catch (LaunchException refusal) {
            assertThat(refusal.getMessage()).startsWith("backup.zip ");
        }
    }

    private static void open(byte[] zip) throws IOException {
        Path file = Path.of("backup.zip");
        // A new file each time, since ZipFile keeps what it knows of one by its identity and time.
        Files.deleteIfExists(file);
        try (BackupFile backup = BackupFile.read(Files.write(file, zip))) {
            assertThat(backup.contents().format()).isBetween(1, Contents.FORMAT);
            assertThat(new Tokens(backup.contents().tokenKey()).issue(Device.admin()))
                    .isNotEmpty();
        }
    }

    static byte[] zipped(byte[] description) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry(Contents.ENTRY);
            entry.setTime(0);
            zip.putNextEntry(entry);
            zip.write(description);
        }
        return bytes.toByteArray();
    }
}

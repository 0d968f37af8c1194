package dev.showboard.servers;

import com.sun.security.auth.module.UnixSystem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.lang3.SystemUtils;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs for this machine, unpacked from the class path. */
final class PostgresBinaries {
    // A link of our own. A copy that lost it has lost those among the libraries too.
    private static final String SEAL = "whole";
    private static final int LINES_OF_A_FAILED_START = 12;
    private static final Pattern FAULT = Pattern.compile("PANIC:|FATAL:|error:|^unshare:");

    private final Path home;

    private PostgresBinaries(Path home) {
        this.home = home;
    }

    static PostgresBinaries unpackInto(Path dir) throws IOException {
        URL archive = archive();
        // Named by content, so that an upgrade unpacks its own programs.
        long checksum = archive.openConnection() instanceof JarURLConnection jar
                ? jar.getJarEntry().getCrc()
                : 0;
        Path home = dir.resolve("programs-" + Long.toHexString(checksum));
        if (Files.exists(home) && !isWhole(home)) {
            PrivateFiles.deleteFolder(home);
        }
        PrivateFiles.createFolderOnce(home, draft -> {
            unpack(archive, draft);
            Files.createSymbolicLink(draft.resolve(SEAL), Path.of("bin", "postgres"));
        });
        if (!isWhole(home)) {
            throw new ServerException("PostgreSQL cannot run from " + dir
                    + ", whose file system allows no programs. Keep the data on one that is not mounted 'noexec'.");
        }
        return new PostgresBinaries(home);
    }

    /** initdb puts its own path into shell commands, within double quotes. */
    boolean suitTheShell() {
        return home.toString().chars().noneMatch(letter -> "\"$`\\\n\r".indexOf(letter) >= 0);
    }

    /** Neither the caller's locale and time zone nor its own PostgreSQL variables reach it. */
    ProcessBuilder process(String program, List<String> arguments, Path log) {
        List<String> command = new ArrayList<>();
        if (new UnixSystem().getUid() == 0) {
            // PostgreSQL refuses root. In a user namespace it has no privileges, yet still owns its files.
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(arguments);
        var builder = new ProcessBuilder(command)
                .directory(home.resolve("..").normalize().toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()));
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().putAll(Map.of("LC_ALL", "C", "TZ", "UTC"));
        return builder;
    }

    /** Finds the reason for a program's failure in its log, in PostgreSQL's own words. */
    static String lastFault(Path log) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .toList();
        String fault = lines.stream()
                .skip(Math.max(0, lines.size() - LINES_OF_A_FAILED_START))
                .filter(FAULT.asPredicate())
                .filter(line -> !line.contains("the database system is"))
                .reduce((earlier, later) -> later)
                .orElse("it gave no reason");
        String advice = fault.startsWith("unshare:") ? "; run as a user other than root" : "";
        return fault.strip() + advice + " (see " + log + ")";
    }

    private static boolean isWhole(Path home) {
        return Files.isSymbolicLink(home.resolve(SEAL)) && Files.isExecutable(home.resolve(SEAL));
    }

    private static URL archive() {
        String system =
                SystemUtils.IS_OS_MAC ? "darwin" : System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor =
                System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
        URL archive = PostgresBinaries.class.getResource("/postgres-" + system + "-" + processor + ".txz");
        if (archive == null) {
            throw new ServerException("There is no built-in PostgreSQL for " + system + " on " + processor
                    + ": use Linux or macOS on amd64 or arm64.");
        }
        return archive;
    }

    private static void unpack(URL archive, Path into) throws IOException {
        try (InputStream packed = new BufferedInputStream(archive.openStream());
                var tar = new TarArchiveInputStream(new XZInputStream(packed))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isDirectory()) {
                    continue;
                }
                Path file = entry.resolveIn(into);
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.createLink(file, into.resolve(entry.getLinkName()));
                } else {
                    Files.copy(tar, file);
                    boolean executable = (entry.getMode() & 0100) != 0;
                    Files.setPosixFilePermissions(
                            file, PosixFilePermissions.fromString(executable ? "rwx------" : "rw-------"));
                }
            }
        }
    }
}

package dev.showboard.servers;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Makes folders that are either complete or absent, whenever the power goes. */
final class Folders {
    @FunctionalInterface
    interface Filler {
        void fill(Path draft) throws IOException;
    }

    private Folders() {}

    /** Returns the folder's real path. */
    static Path createPrivate(Path folder) throws IOException {
        var ownerOnly = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
        return (Files.isDirectory(folder) ? folder : Files.createDirectories(folder, ownerOnly)).toRealPath();
    }

    /** Unless {@code folder} exists, fills a draft beside it and renames that into place. */
    static void createOnce(Path folder, Filler filler) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Path parent = folder.resolve("..").normalize();
        String draftPrefix = folder.getFileName() + ".draft-";
        try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(parent, draftPrefix + "*")) {
            for (Path draft : abandoned) {
                delete(draft);
            }
        }
        Path draft = Files.createTempDirectory(parent, draftPrefix);
        filler.fill(draft);
        try (Stream<Path> files = Files.walk(draft)) {
            for (Path file : files.filter(path -> !Files.isSymbolicLink(path)).toList()) {
                sync(file);
            }
        }
        Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        sync(parent);
    }

    /** Also one whose copy came back read-only. */
    static void delete(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path inner : all.filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                Files.setPosixFilePermissions(inner, PosixFilePermissions.fromString("rwx------"));
            }
        }
        PathUtils.deleteDirectory(folder);
    }

    private static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }
}

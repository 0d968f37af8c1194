package dev.showboard.servers;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Makes files and folders that only their owner can read, and that are whole or absent whenever the power goes. */
public final class PrivateFiles {
    public static final Set<PosixFilePermission> FOLDER = Set.copyOf(PosixFilePermissions.fromString("rwx------"));
    public static final Set<PosixFilePermission> FILE = Set.copyOf(PosixFilePermissions.fromString("rw-------"));

    @FunctionalInterface
    interface Filler {
        void fill(Path draft) throws IOException;
    }

    private PrivateFiles() {}

    /** Returns the folder's real path. */
    public static Path createFolder(Path folder) throws IOException {
        var ownerOnly = PosixFilePermissions.asFileAttribute(FOLDER);
        return (Files.isDirectory(folder) ? folder : Files.createDirectories(folder, ownerOnly)).toRealPath();
    }

    /** A reader, or the next start after a power cut, sees the whole old text or the whole new one. */
    public static void replace(Path file, String text) throws IOException {
        putInPlace(Files.writeString(createDraftOf(file), text), file);
        sync(file.resolveSibling("."));
    }

    /** An empty file beside {@code file}, to be filled and then {@linkplain #putInPlace put in its place}. */
    public static Path createDraftOf(Path file) throws IOException {
        Files.deleteIfExists(draftOf(file));
        return Files.createFile(draftOf(file), PosixFilePermissions.asFileAttribute(FILE));
    }

    public static Path draftOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".draft");
    }

    public static Path putInPlace(Path draft, Path file) throws IOException {
        sync(draft);
        return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Unless {@code folder} exists, fills a draft beside it and renames that into place. */
    static void createFolderOnce(Path folder, Filler filler) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Path parent = folder.resolve("..").normalize();
        String draftPrefix = folder.getFileName() + ".draft-";
        try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(parent, draftPrefix + "*")) {
            for (Path draft : abandoned) {
                deleteFolder(draft);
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
    static void deleteFolder(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path inner : all.filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                Files.setPosixFilePermissions(inner, FOLDER);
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

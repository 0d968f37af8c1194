package dev.showboard.launcher.folder;

import com.sun.security.auth.module.UnixSystem;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.parts.Part;
import dev.showboard.servers.PrivateFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * Undoes what a copy through a memory stick, an archive or a network drive does to a data folder. It touches only what
 * is Showboard's, and follows no link.
 */
final class Mending {

    // What macOS, Windows and Synology leave in every folder. Kafka takes it for part of its log, and does not start.
    private static final Pattern LITTER = Pattern.compile(
            "\\._.*|\\.DS_Store|\\.AppleDouble|__MACOSX|@eaDir|(?i)thumbs\\.db|desktop\\.ini|.*:Zone\\.Identifier");

    private final Layout layout;
    private final long user = new UnixSystem().getUid();

    Mending(Layout layout) {
        this.layout = layout;
    }

    /** As much as taking the lock needs. */
    void openUp() throws IOException {
        Path store = layout.home(Part.POSTGRES).resolve("data");
        if (Files.exists(store) && !isOurs(store.toRealPath()) && !(user == 0 && isOurs(layout.root()))) {
            throw new LaunchException("The data folder " + layout.root() + " belongs to the user "
                    + Files.getOwner(store).getName()
                    + ". Run Showboard as that user, or take it over with 'sudo chown -R "
                    + user + "' and the folder.");
        }
        // A folder that also holds somebody's other folders, such as a home folder, is theirs to share.
        if (childrenOf(layout.root()).stream().noneMatch(this::isForeignFolder)) {
            setMode(layout.root(), PrivateFiles.FOLDER);
        }
        setMode(layout.lock(), PrivateFiles.FILE);
    }

    /** Only the holder of the lock may ask. */
    void mend() throws IOException {
        for (Path entry : childrenOf(layout.root())) {
            if (layout.isOwn(entry)) {
                mend(entry);
            }
        }
    }

    /** A file system without modes, such as FAT, takes the change and ignores it. */
    void requirePrivateSecrets() throws IOException {
        if (isOurs(layout.secrets())
                && !Files.getPosixFilePermissions(layout.secrets()).equals(PrivateFiles.FILE)) {
            throw new LaunchException("The file system of " + layout.root()
                    + " cannot keep files private. Copy the folder to this machine's own disk, and run it there.");
        }
    }

    private void mend(Path path) throws IOException {
        if (LITTER.matcher(path.getFileName().toString()).matches() && path.startsWith(layout.home(Part.KAFKA))) {
            PathUtils.delete(path);
        } else if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            setMode(path, PrivateFiles.FILE);
        } else if (setMode(path, PrivateFiles.FOLDER) && !isPostgresPrograms(path)) {
            for (Path child : childrenOf(path)) {
                mend(child);
            }
        }
    }

    /** Tells whether the mode is now that. Whatever then stands in the way is reported by the part that meets it. */
    private boolean setMode(Path path, Set<PosixFilePermission> mode) throws IOException {
        try {
            if (Files.isSymbolicLink(path)) {
                return false;
            }
            if (user == 0 && !isOurs(path) && isOurs(layout.root()) && !path.startsWith(layout.backups())) {
                Files.setAttribute(path, "unix:uid", 0, LinkOption.NOFOLLOW_LINKS);
            }
            if (!isOurs(path)) {
                return false;
            }
            if (!Files.getPosixFilePermissions(path).equals(mode)) {
                Files.setPosixFilePermissions(path, mode);
            }
            return true;
        } catch (FileSystemException goneOrNotAllowed) {
            return false;
        }
    }

    // They must stay executable, and are unpacked afresh if they are not.
    private boolean isPostgresPrograms(Path folder) {
        return folder.getFileName().toString().startsWith("programs-");
    }

    private boolean isForeignFolder(Path entry) {
        String name = entry.getFileName().toString();
        return Files.isDirectory(entry)
                && !layout.isOwn(entry)
                && !name.equals("lost+found")
                && !LITTER.matcher(name).matches();
    }

    private boolean isOurs(Path path) throws IOException {
        return Integer.toUnsignedLong((Integer) Files.getAttribute(path, "unix:uid", LinkOption.NOFOLLOW_LINKS))
                == user;
    }

    private static List<Path> childrenOf(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        } catch (NoSuchFileException gone) {
            // The processes of a launcher that was killed may still be at work.
            return List.of();
        }
    }
}

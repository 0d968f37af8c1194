package dev.showboard.launcher.folder;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.json.Json;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Service;
import dev.showboard.servers.PostgresServer;
import dev.showboard.servers.PrivateFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** A data folder that this launcher holds alone. The system releases the lock however the launcher ends. */
public final class DataFolder implements AutoCloseable {
    private final Layout layout;
    private final FileChannel lock;
    private Secrets secrets;
    private Manifest manifest;

    private DataFolder(Layout layout, FileChannel lock, boolean toRestore) throws IOException {
        this.layout = layout;
        this.lock = lock;
        var mending = new Mending(layout);
        mending.mend();
        if (!Files.exists(layout.manifest()) && !Files.exists(layout.home(Part.POSTGRES))) {
            PrivateFiles.replace(layout.secrets(), Json.write(Secrets.generate()));
            PrivateFiles.replace(layout.manifest(), Json.write(Manifest.fresh()));
        }
        manifest = toRestore ? Manifest.fresh() : read(layout.manifest(), Manifest.class);
        secrets = toRestore
                ? readOr(layout.secrets(), Secrets.class, Secrets.generate())
                : read(layout.secrets(), Secrets.class);
        Path store = layout.home(Part.POSTGRES).resolve("data");
        if (manifest.reached().contains(Milestone.DATABASES_CREATED)
                && !Files.exists(store)
                && SettingsFile.of(layout).ownsPostgres()) {
            throw damaged(store);
        }
        if (Files.exists(layout.secrets())) {
            mending.requirePrivateSecrets();
        }
        PrivateFiles.createFolder(layout.logs());
        PrivateFiles.createFolder(layout.temporary());
        for (Part part : Part.values()) {
            PrivateFiles.createFolder(layout.home(part));
        }
    }

    /** Opens the folder, making it if it is new. */
    public static DataFolder open(Path dir) {
        return open(dir, false);
    }

    /** Opens it however damaged it is. */
    public static DataFolder openToRestore(Path dir) {
        return open(dir, true);
    }

    public static String newEpoch() {
        return Secrets.randomHex(8);
    }

    /** Takes on a backup's identity. Its demo is never made again. */
    public synchronized void restored(String epoch, String tokenKey) {
        secrets = new Secrets(tokenKey, secrets.postgresPassword());
        manifest = new Manifest(Manifest.FORMAT, epoch, List.of(Milestone.values()));
        write(layout.secrets(), Json.write(secrets));
        write(layout.manifest(), Json.write(manifest));
    }

    private static DataFolder open(Path dir, boolean toRestore) {
        try {
            requireLegible(dir.toAbsolutePath());
            var layout = new Layout(requireLegible(PrivateFiles.createFolder(dir)));
            refuseNewerFormat(layout);
            new Mending(layout).openUp();
            FileChannel lock = FileChannel.open(layout.lock(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                if (lock.tryLock() == null) {
                    throw new LaunchException("The data folder " + layout.root()
                            + " is in use by another Showboard. Stop that one, or choose another folder with --data.");
                }
                return new DataFolder(layout, lock, toRestore);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new LaunchException(
                    "Cannot use " + dir + " as the data folder (" + reason(e) + "). Choose another with --data.", e);
        }
    }

    public Layout layout() {
        return layout;
    }

    public synchronized Secrets secrets() {
        return secrets;
    }

    /** Made when it is first asked for, and again after its file has been deleted. */
    public String kafkaPassword() {
        Path file = layout.kafkaPassword();
        try {
            if (!Files.exists(file) || Files.readString(file).isBlank()) {
                write(file, Secrets.randomHex(24));
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new LaunchException("Cannot read " + file + " (" + reason(e) + ").", e);
        }
    }

    /** The built-in PostgreSQL, on the folder's own store or, in a restore, on its successor. */
    public PostgresServer startPostgres(Path store, int port) {
        return PostgresServer.start(store, port, secrets().postgresPassword(), layout.log(Part.POSTGRES));
    }

    public void createDatabases(PostgresServer server) {
        for (Service service : Service.ALL) {
            String name = service.database();
            server.createDatabase(name, name, secrets().passwordOf(name));
        }
    }

    public synchronized String epoch() {
        return manifest.epoch();
    }

    public synchronized boolean hasReached(Milestone milestone) {
        return manifest.reached().contains(milestone);
    }

    public synchronized void reach(Milestone milestone) {
        Manifest next = manifest.with(milestone);
        write(layout.manifest(), Json.write(next));
        manifest = next;
    }

    /** Replaces the file atomically with one that only the owner can read. */
    public void write(Path file, String text) {
        try {
            PrivateFiles.replace(file, text);
        } catch (IOException e) {
            throw new LaunchException("Cannot write " + file + " (" + reason(e) + ").", e);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** Java puts U+FFFD for a byte that the locale cannot read, and would then make an empty folder of that other name. */
    private static Path requireLegible(Path dir) {
        if (dir.toString().contains("\ufffd")) {
            throw new LaunchException(
                    "The name of " + dir + " is neither UTF-8 nor in this locale's encoding. Rename the folder.");
        }
        return dir;
    }

    private static void refuseNewerFormat(Layout layout) {
        if (!Files.exists(layout.manifest())) {
            return;
        }
        int format = readOr(layout.manifest(), JsonNode.class, Json.object())
                .path("format")
                .asInt();
        if (format > Manifest.FORMAT) {
            throw new LaunchException("The data folder " + layout.root() + " belongs to a newer Showboard (format "
                    + format + ") and was left as it is. Upgrade Showboard to open it.");
        }
    }

    private static <T> T readOr(Path file, Class<T> type, T ifDamaged) {
        try {
            return read(file, type);
        } catch (LaunchException damaged) {
            return ifDamaged;
        }
    }

    private static <T> T read(Path file, Class<T> type) {
        try {
            T content = Json.MAPPER.readValue(Files.readAllBytes(file), type);
            if (content == null) {
                throw damaged(file);
            }
            return content;
        } catch (AccessDeniedException e) {
            throw new LaunchException("Cannot read " + file + ". Run Showboard as the user who owns it.", e);
        } catch (IOException e) {
            throw damaged(file);
        }
    }

    private static LaunchException damaged(Path file) {
        return new LaunchException("The data folder is damaged (" + file
                + " is missing or unreadable) and was left as it is: bring it back with 'showboard restore FILE'.");
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileAlreadyExistsException ? "a file is in the way" : String.valueOf(e.getMessage());
    }
}

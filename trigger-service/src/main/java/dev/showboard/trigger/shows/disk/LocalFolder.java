package dev.showboard.trigger.shows.disk;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** This service's own folder, for its journal and snapshot. Its lock keeps a second sender from starting. */
@Singleton
public class LocalFolder {
    private final Path root;
    private final FileChannel lock;

    public LocalFolder(@ConfigProperty(name = "showboard.journal.dir") Path root) throws IOException {
        this.root = Files.createDirectories(root);
        this.lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            throw new IllegalStateException(
                    "Another trigger-service is using " + root.toAbsolutePath() + ". Only one may run.");
        }
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    /** Blocks. After a power cut the file holds all of the old lines or all of the new. */
    public void replace(String name, Stream<String> lines) throws IOException {
        Path draft = resolve(name + ".draft");
        try (Writer writer = Files.newBufferedWriter(draft)) {
            for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
                writer.append(each.next()).append('\n');
            }
        }
        sync(draft);
        Files.move(draft, resolve(name), StandardCopyOption.ATOMIC_MOVE);
        sync(root);
    }

    public static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }

    @PreDestroy
    public void close() throws IOException {
        lock.close();
    }
}

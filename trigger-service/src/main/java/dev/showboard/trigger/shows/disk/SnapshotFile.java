package dev.showboard.trigger.shows.disk;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Lines of state that let this service start without its database. A file that may be out of date is removed, since
 * firing from it could send a wrong cue. Every method blocks, and none fails.
 */
public final class SnapshotFile {
    private static final Logger LOG = Logger.getLogger(SnapshotFile.class);

    private static final String HEADING = "Showboard snapshot 1 of epoch ";

    private final LocalFolder folder;
    private final String name;
    private final String heading;
    private boolean whole;

    public SnapshotFile(LocalFolder folder, String name, String epoch) {
        this.folder = folder;
        this.name = name;
        this.heading = HEADING + epoch;
    }

    /** The epoch in which a snapshot was written, if there is one. */
    public static Optional<String> epochOf(LocalFolder folder, String name) {
        try (BufferedReader reader = Files.newBufferedReader(folder.resolve(name), StandardCharsets.ISO_8859_1)) {
            return Optional.ofNullable(reader.readLine())
                    .filter(line -> line.startsWith(HEADING))
                    .map(line -> line.substring(HEADING.length()));
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    /** Empty when there is none, or it is damaged, or it comes from before a restore. */
    public <T> Optional<List<T>> read(Function<String, T> parse) {
        List<T> entries = new ArrayList<>();
        return readEach(line -> entries.add(parse.apply(line))) ? Optional.of(entries) : Optional.empty();
    }

    /** As {@link #read}, but keeps nothing. After false, the lines that were handed over must not be used. */
    public synchronized boolean readEach(Consumer<String> lines) {
        Path path = folder.resolve(name);
        // Line by line, since the text of a large show is several times the size of what it describes.
        try (var reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8))) {
            if (!heading.equals(reader.readLine())) {
                return false;
            }
            boolean ended = endsWithNewline(path);
            for (String line = reader.readLine(); line != null; ) {
                String next = reader.readLine();
                // An append that a crash cut short was never acknowledged, so it will come again.
                if (next != null || ended) {
                    lines.accept(line);
                }
                line = next;
            }
            whole = ended;
            return true;
        } catch (NoSuchFileException firstStart) {
            return false;
        } catch (IOException | RuntimeException e) {
            LOG.warnf("%s cannot be read, so taps wait for the database: %s", name, e);
            return false;
        }
    }

    public synchronized void replace(Stream<String> lines) {
        try {
            folder.replace(name, Stream.concat(Stream.of(heading), lines));
            whole = true;
        } catch (IOException e) {
            discard(e);
        }
    }

    /** False when the file must be replaced instead. */
    public synchronized boolean append(List<String> lines) {
        try {
            if (whole) {
                LocalFolder.sync(Files.write(folder.resolve(name), lines, StandardOpenOption.APPEND));
            }
        } catch (IOException e) {
            discard(e);
        }
        return whole;
    }

    private static boolean endsWithNewline(Path path) throws IOException {
        try (var file = new RandomAccessFile(path.toFile(), "r")) {
            file.seek(file.length() - 1);
            return file.read() == '\n';
        }
    }

    private void discard(IOException cause) {
        whole = false;
        LOG.warnf("%s cannot be written, so a restart would need the database: %s", name, cause);
        try {
            Files.deleteIfExists(folder.resolve(name + ".draft"));
            Files.deleteIfExists(folder.resolve(name));
        } catch (IOException e) {
            LOG.errorf("%s is out of date and cannot be removed: %s", name, e);
        }
    }
}

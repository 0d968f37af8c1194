package dev.showboard.trigger.record.journal;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The journal's files: numbered, written by plain appends, and removed oldest first. */
final class Segments {
    private static final Logger LOG = Logger.getLogger(Segments.class);
    private static final int PER_JOURNAL = 16;

    private final Path folder;
    private final long maxBytes;
    private final NavigableMap<Long, Segment> all = new TreeMap<>();
    private @Nullable FileOutputStream current;
    private long bytes;
    private boolean unsynced;

    private static final class Segment {
        long bytes;
        long firstWrite;
        long lastWrite;
    }

    Segments(Path folder, long maxBytes) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.maxBytes = maxBytes;
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.getFileName().toString().matches("\\d{12}\\.log"))
                    .toList()) {
                Segment segment = new Segment();
                segment.bytes = Files.size(file);
                segment.lastWrite = Files.getLastModifiedTime(file).toMillis();
                bytes += segment.bytes;
                all.put(Long.parseLong(file.getFileName().toString().substring(0, 12)), segment);
            }
        }
    }

    /** Hands over each line with its segment's number, then starts a new segment. */
    void replay(BiConsumer<Long, String> lines) throws IOException {
        for (long number : all.keySet()) {
            new String(Files.readAllBytes(fileOf(number)), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty())
                    .forEach(line -> lines.accept(number, line));
        }
        startNext();
    }

    synchronized long currentNumber() {
        return all.isEmpty() ? 0 : all.lastKey();
    }

    /** One system call and no sync. False when the journal or the disk is full. */
    synchronized boolean append(String line, long now) {
        // The break comes first, so that a line which was cut short spoils no other.
        byte[] entry = ("\n" + line).getBytes(StandardCharsets.UTF_8);
        if (current == null || bytes + entry.length > maxBytes) {
            return false;
        }
        Segment segment = requireNonNull(all.lastEntry()).getValue();
        segment.firstWrite = segment.bytes == 0 ? now : segment.firstWrite;
        segment.lastWrite = now;
        segment.bytes += entry.length;
        bytes += entry.length;
        unsynced = true;
        try {
            current.write(entry);
            return true;
        } catch (IOException full) {
            return false;
        }
    }

    /**
     * Syncs, and removes the segments before {@code oldestNeeded} once their ids are no longer remembered or their room is
     * wanted. It blocks, but holds up no append.
     */
    void maintain(long oldestNeeded, long now, long memoryMillis) {
        try {
            FileOutputStream written;
            boolean roll;
            synchronized (this) {
                Segment newest = all.isEmpty()
                        ? new Segment()
                        : requireNonNull(all.lastEntry()).getValue();
                roll = current == null
                        || newest.bytes > maxBytes / PER_JOURNAL
                        || (newest.bytes > 0 && Math.abs(now - newest.firstWrite) > memoryMillis);
                written = unsynced || roll ? current : null;
                unsynced = false;
                // What was written while the clock was ahead would otherwise stay until the clock got there.
                all.values().forEach(segment -> segment.lastWrite = Math.min(segment.lastWrite, now));
            }
            for (long number : takeSpent(oldestNeeded, now - memoryMillis)) {
                Files.deleteIfExists(fileOf(number));
            }
            if (roll) {
                startNext();
            }
            if (written != null) {
                try (FileOutputStream finished = roll ? written : null) {
                    written.getFD().sync();
                }
            }
        } catch (IOException e) {
            LOG.debugf("The journal could not be kept up: %s", e);
        }
    }

    private synchronized List<Long> takeSpent(long oldestNeeded, long forgottenBefore) {
        List<Long> spent = new ArrayList<>();
        for (Map.Entry<Long, Segment> entry :
                all.headMap(Math.min(oldestNeeded, currentNumber())).entrySet()) {
            if (entry.getValue().lastWrite > forgottenBefore && bytes < maxBytes - 2 * maxBytes / PER_JOURNAL) {
                break;
            }
            bytes -= entry.getValue().bytes;
            spent.add(entry.getKey());
        }
        spent.forEach(all::remove);
        return spent;
    }

    private void startNext() {
        long number = currentNumber() + 1;
        try {
            FileOutputStream next = new FileOutputStream(fileOf(number).toFile(), true);
            synchronized (this) {
                all.put(number, new Segment());
                current = next;
            }
        } catch (IOException full) {
            synchronized (this) {
                current = null;
            }
        }
    }

    private Path fileOf(long number) {
        return folder.resolve(String.format(Locale.ROOT, "%012d.log", number));
    }
}

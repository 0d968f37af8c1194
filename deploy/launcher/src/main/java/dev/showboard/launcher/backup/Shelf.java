package dev.showboard.launcher.backup;

import dev.showboard.common.time.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The backups in one folder, known by their names, since a copy may have changed their files' times. */
record Shelf(Path folder) {

    private static final int ALWAYS_KEPT = 5;
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern AUTOMATIC =
            Pattern.compile("(daily|before-upgrade)-(\\d{8}-\\d{6}Z)\\.zip(\\.draft)?");

    private record Entry(Path file, boolean daily, Instant taken, boolean draft) {}

    Path placeFor(String kind, Instant now) {
        return folder.resolve(kind + "-" + STAMP.format(now) + ".zip");
    }

    /** When the newest daily backup that opens was taken. One from the future was taken by a wrong clock, and is passed over. */
    Optional<Instant> newestDaily(Instant now) throws IOException {
        return automatic().stream()
                .filter(entry ->
                        entry.daily() && !entry.draft() && !entry.taken().isAfter(now))
                .sorted(Comparator.comparing(Entry::taken).reversed())
                .filter(entry -> BackupFile.opens(entry.file()))
                .map(Entry::taken)
                .findFirst();
    }

    boolean isEmpty() throws IOException {
        return automatic().isEmpty();
    }

    /** Removes the automatic backups that are really older than {@code keep}, but never the newest few whole ones. */
    void prune(Timeline timeline, Duration keep) throws IOException {
        record Aged(Entry entry, Duration age) {}
        List<Aged> newestFirst = automatic().stream()
                .map(entry -> new Aged(entry, timeline.ageOf(entry.taken())))
                .filter(aged -> !aged.age().isNegative())
                .sorted(Comparator.comparing(Aged::age))
                .toList();
        int whole = 0;
        for (Aged aged : newestFirst) {
            Path file = aged.entry().file();
            if (aged.entry().draft()) {
                // Left by a power cut.
                if (aged.age().compareTo(Duration.ofHours(1)) > 0) {
                    Files.delete(file);
                }
            } else if (whole < ALWAYS_KEPT) {
                whole += BackupFile.isWhole(file) ? 1 : 0;
            } else if (aged.age().compareTo(keep) > 0) {
                Files.delete(file);
            }
        }
    }

    private List<Entry> automatic() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.flatMap(file -> entryOf(file).stream()).toList();
        }
    }

    private static Optional<Entry> entryOf(Path file) {
        Matcher name = AUTOMATIC.matcher(file.getFileName().toString());
        if (!name.matches()) {
            return Optional.empty();
        }
        try {
            Instant taken = STAMP.parse(name.group(2), Instant::from);
            return Optional.of(new Entry(file, name.group(1).equals("daily"), taken, name.group(3) != null));
        } catch (DateTimeParseException notOurs) {
            return Optional.empty();
        }
    }
}

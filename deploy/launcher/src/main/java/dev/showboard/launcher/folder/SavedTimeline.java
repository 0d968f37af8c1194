package dev.showboard.launcher.folder;

import dev.showboard.common.json.Json;
import dev.showboard.common.time.Span;
import dev.showboard.common.time.Timeline;
import dev.showboard.servers.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;

/** A {@link Timeline} that goes on from run to run through a file. */
public final class SavedTimeline {

    private static final Duration SAVE_EVERY = Duration.ofHours(1);

    private final Path file;
    private final Timeline timeline;
    private Duration savedAt = Duration.ZERO;
    private boolean unsaved = true;

    /** Without a file, {@code newestStamp} is asked for the last time that the clock is known to have shown. */
    public SavedTimeline(Path file, Timeline timeline, Supplier<Instant> newestStamp) {
        this.file = file;
        this.timeline = timeline;
        List<Span> earlier;
        try {
            earlier = List.of(Json.MAPPER.readValue(Files.readAllBytes(file), Span[].class));
        } catch (IOException | RuntimeException noneOrDamaged) {
            earlier = List.of(Span.upTo(newestStamp.get().toEpochMilli()));
        }
        timeline.resume(earlier);
    }

    /** Call it often. It writes only at first, after a jump, and hourly. */
    public void keep() throws IOException {
        unsaved |= timeline.look();
        if (unsaved || timeline.lived().minus(savedAt).compareTo(SAVE_EVERY) > 0) {
            PrivateFiles.replace(file, Json.write(timeline.spans()));
            savedAt = timeline.lived();
            unsaved = false;
        }
    }
}

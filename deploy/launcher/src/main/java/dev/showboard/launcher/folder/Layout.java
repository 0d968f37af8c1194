package dev.showboard.launcher.folder;

import dev.showboard.launcher.parts.Part;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where things are in a data folder. */
public record Layout(Path root) {
    /** The part's working directory, which holds its store if it has one. */
    public Path home(Part part) {
        return root.resolve(part.toString());
    }

    public Path logs() {
        return root.resolve("logs");
    }

    public Path log(Part part) {
        return logs().resolve(part + ".log");
    }

    public Path temporary() {
        return root.resolve("tmp");
    }

    public Path status() {
        return root.resolve("status.json");
    }

    public Path adminToken() {
        return root.resolve("admin-token");
    }

    public Path kafkaPassword() {
        return root.resolve("kafka-password");
    }

    /** Names the epoch and the Kafka log that the owners' state has been published to. */
    public Path publishedTo() {
        return root.resolve("published-to");
    }

    /** Where backups go unless the settings say otherwise. */
    public Path backups() {
        return root.resolve("backups");
    }

    /** Names the backup folder that was last found, and the drive that it was on. */
    public Path backupDrive() {
        return root.resolve("backup-drive");
    }

    public Path timeline() {
        return root.resolve("timeline.json");
    }

    /** Whether Showboard made this entry of the folder, or reads it. */
    boolean isOwn(Path entry) {
        return Stream.of(Part.values()).map(this::home).anyMatch(entry::equals)
                || entry.getFileName().toString().startsWith("postgres-before-restore-")
                || List.of(
                                logs(),
                                temporary(),
                                status(),
                                adminToken(),
                                kafkaPassword(),
                                publishedTo(),
                                backups(),
                                backupDrive(),
                                timeline(),
                                settings(),
                                manifest(),
                                secrets())
                        .contains(entry);
    }

    Path settings() {
        return root.resolve("settings.properties");
    }

    Path manifest() {
        return root.resolve("installation.json");
    }

    public Path secrets() {
        return root.resolve("secrets.json");
    }

    Path lock() {
        return root.resolve("lock");
    }
}

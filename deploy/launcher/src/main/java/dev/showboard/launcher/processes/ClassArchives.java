package dev.showboard.launcher.processes;

import dev.showboard.launcher.parts.Part;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Class-data sharing: each JVM maps the classes that it loaded in a trial start, instead of parsing and verifying them
 * again. A JVM ignores an archive that was made by another Java or from other jars.
 */
final class ClassArchives {
    private static final String FOLDER = System.getProperty("showboard.classes", "");
    static final boolean RECORDING = Boolean.getBoolean("showboard.record-classes");

    private ClassArchives() {}

    static List<String> optionsFor(Part part) {
        Path archive = Path.of(FOLDER, part + ".jsa");
        if (FOLDER.isEmpty() || !(RECORDING || Files.isReadable(archive))) {
            return List.of();
        }
        // Mapped where it was recorded, only the pages that are used take memory.
        return List.of(
                "-XX:ArchiveRelocationMode=0",
                "-Xlog:cds*=off",
                (RECORDING ? "-XX:ArchiveClassesAtExit=" : "-XX:SharedArchiveFile=") + archive);
    }
}

package dev.showboard.launcher.backup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What this machine says about where drives belong, and whether they are there. Each call may wait for a drive. */
record Drives(List<Path> usualPlaces, Path fstab) {

    static final Drives HERE = new Drives(
            Stream.of("/mnt", "/media", "/run/media", "/Volumes").map(Path::of).toList(), Path.of("/etc/fstab"));

    /** Whether the path is where only a drive belongs, and none is mounted. */
    boolean isMissingUnder(Path path, Path data) throws IOException {
        Path there = nearestExisting(path);
        if (!Files.exists(there)) {
            // A link to nowhere.
            return true;
        }
        Path real = there.toRealPath().resolve(there.relativize(path));
        Path mount = mountOf(there);
        // Where the data itself is, folders are evidently in ordinary use.
        boolean besideTheData = mount.equals(mountOf(data));
        return Stream.concat(
                        usualPlaces.stream().filter(place -> !(besideTheData && data.startsWith(place))),
                        listedMounts().stream())
                .anyMatch(place -> real.startsWith(place) && !mount.startsWith(place));
    }

    /** The path or its closest ancestor that is there, if only as a link. */
    static Path nearestExisting(Path path) {
        Path parent = path.getParent();
        return parent == null || Files.exists(path, LinkOption.NOFOLLOW_LINKS) ? path : nearestExisting(parent);
    }

    /** Where the file system that holds an existing path is mounted. */
    static Path mountOf(Path existing) throws IOException {
        Path top = existing.toRealPath();
        Object device = Files.getAttribute(top, "unix:dev");
        for (Path up = top.getParent();
                up != null && Files.getAttribute(up, "unix:dev").equals(device);
                up = up.getParent()) {
            top = up;
        }
        return top;
    }

    private List<Path> listedMounts() {
        try {
            return new String(Files.readAllBytes(fstab), StandardCharsets.UTF_8)
                    .lines()
                    .flatMap(line -> mountPointIn(line).stream())
                    .toList();
        } catch (IOException | InvalidPathException none) {
            return List.of();
        }
    }

    // A bind mount looks like the disk that it comes from.
    private static Optional<Path> mountPointIn(String line) {
        String[] fields = line.strip().split("\\s+", -1);
        return fields.length < 3
                        || fields[0].startsWith("#")
                        || !fields[1].startsWith("/")
                        || (fields.length > 3 && fields[3].contains("bind"))
                ? Optional.empty()
                : Optional.of(Path.of(fields[1].replace("\\040", " ")));
    }
}

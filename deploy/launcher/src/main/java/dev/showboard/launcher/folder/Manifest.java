package dev.showboard.launcher.folder;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The content of installation.json. */
record Manifest(int format, String epoch, List<Milestone> reached) {
    /** Raised whenever an older release could harm a folder that this one has used. */
    static final int FORMAT = 1;

    Manifest {
        Objects.requireNonNull(epoch);
        reached = List.copyOf(reached);
    }

    static Manifest fresh() {
        return new Manifest(FORMAT, DataFolder.newEpoch(), List.of());
    }

    Manifest with(Milestone milestone) {
        Stream<Milestone> all = Stream.concat(reached.stream(), Stream.of(milestone));
        return new Manifest(format, epoch, all.distinct().toList());
    }
}

package dev.showboard.trigger.shows.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.Event;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.limits.Weights;
import dev.showboard.trigger.shows.disk.LocalFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogSnapshotTest {
    private static final long CAPACITY = 2 << 20;

    private final UUID small = UUID.randomUUID();
    private final UUID large = UUID.randomUUID();
    private final UUID board = UUID.randomUUID();
    private final ShowObjectChanged scene = new ShowObjectChanged(
            small, UUID.randomUUID(), 1, 1, ObjectType.SCENE, "1", null, "", "red", false, null, List.of());
    private final Catalog catalog = new Catalog(CAPACITY);
    private LocalFolder folder;

    @BeforeEach
    void open(@TempDir Path root) throws IOException {
        folder = new LocalFolder(root);
    }

    @AfterEach
    void close() throws IOException {
        folder.close();
    }

    @Test
    void aSnapshotLargerThanMemoryLosesOnlyItsLargestShow() {
        Catalog unlimited = new Catalog();
        unlimited.apply(scene);
        Heavy.macros(large, 30).forEach(unlimited::apply);
        snapshotOf(unlimited).rewrite();

        assertThat(snapshotOf(catalog).load()).isTrue();

        assertThat(catalog.room().tooLarge()).containsExactly(large);
        assertThat(catalog.object(scene.objectId())).isEqualTo(scene);
        assertThat(catalog.room().bytes()).isEqualTo(Weights.of(scene));
    }

    @Test
    void aShowThatWasLeftOutIsNotTakenForAnEmptyOneAfterARestart() {
        CatalogSnapshot snapshot = snapshotOf(catalog);
        snapshot.rewrite();
        for (Event macro : Heavy.macros(large, 30)) {
            catalog.apply(macro);
            snapshot.append(List.of(macro));
        }
        Catalog restarted = new Catalog(CAPACITY);

        snapshotOf(restarted).load();

        assertThatThrownBy(() -> restarted.requireHeld(large)).hasMessageContaining("too large to hold");
        assertThat(folder.resolve("catalog.snapshot").toFile().length()).isLessThan(1_000);
    }

    @Test
    void aBoardOfFiftyThousandTilesIsReadBack() {
        List<Item> tiles = IntStream.range(0, 50_000)
                .mapToObj(i -> new Item(new UUID(1, i), scene.objectId(), Action.GO, i % 2 == 0))
                .toList();
        catalog.apply(Items.partOf(small, board, 7, tiles, 1, 1));
        snapshotOf(catalog).rewrite();
        Catalog restarted = new Catalog(CAPACITY);

        assertThat(snapshotOf(restarted).load()).isTrue();

        assertThat(restarted.items().on(List.of(board)).toList()).isEqualTo(tiles);
    }

    @Test
    void nothingOfADamagedSnapshotStays() throws IOException {
        catalog.apply(scene);
        snapshotOf(catalog).rewrite();
        Files.writeString(folder.resolve("catalog.snapshot"), "damage\n", StandardOpenOption.APPEND);
        Catalog restarted = new Catalog(CAPACITY);

        assertThat(snapshotOf(restarted).load()).isFalse();

        assertThat(restarted.asEvents()).isEmpty();
    }

    private CatalogSnapshot snapshotOf(Catalog held) {
        return new CatalogSnapshot(held, folder, "first");
    }
}

package dev.showboard.board;

import dev.showboard.testing.Architecture;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void keepsItsBoundaries() {
        Architecture.check(
                "dev.showboard.board",
                "geometry.*|edits.(Edit|EditOutcome|ItemFields|Op)|boards.NameKey|thumbnails.Thumbnail");
    }
}

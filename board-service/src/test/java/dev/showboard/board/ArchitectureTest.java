package dev.showboard.board;

import dev.showboard.testing.Architecture;
import dev.showboard.testing.Descriptions;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void keepsItsBoundaries() {
        Architecture.check(
                "dev.showboard.board",
                "geometry.*|edits.(Edit|EditOutcome|ItemFields|Op)|boards.NameKey|thumbnails.Thumbnail");
    }

    @Test
    void takesAndGivesWhatIsDescribed() {
        new Descriptions().check("dev.showboard.board");
    }
}

package dev.showboard.showobject;

import dev.showboard.testing.Architecture;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void keepsItsBoundaries() {
        Architecture.check(
                "dev.showboard.showobject",
                "tables.*|objects.(Cells|Column|Command|Look|ObjectNumber|ObjectDraft|ObjectRange|Output)");
    }
}

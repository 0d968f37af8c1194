package dev.showboard.sync;

import dev.showboard.testing.Architecture;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void keepsItsBoundaries() {
        Architecture.check(
                "dev.showboard.sync",
                "changes.Changes|records.RecordWrite|devices.(PairingAttempts|PairingCode)|files.(Entries|References|ShowFile)");
    }
}

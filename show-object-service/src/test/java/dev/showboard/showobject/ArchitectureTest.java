package dev.showboard.showobject;

import dev.showboard.showobject.objects.ShowObject;
import dev.showboard.testing.Architecture;
import dev.showboard.testing.Descriptions;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void keepsItsBoundaries() {
        Architecture.check(
                "dev.showboard.showobject",
                "tables.*|files.(Cells|Column)|objects.(Command|Look|ObjectNumber|ObjectDraft|ObjectRange|TypeName)");
    }

    @Test
    void takesAndGivesWhatIsDescribed() {
        new Descriptions().answers("GET /objects", ShowObject.View[].class).check("dev.showboard.showobject");
    }
}

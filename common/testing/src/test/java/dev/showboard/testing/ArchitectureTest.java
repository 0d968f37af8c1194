package dev.showboard.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rule that can find nothing would pass for ever, so each is shown a module that breaks it. */
class ArchitectureTest {
    @TempDir
    Path module;

    @BeforeEach
    void startInShape() throws IOException {
        write("a/package-info", "/** The root. */\npackage a;");
        write("a/Top", "package a;\nimport a.b.c.Deep;");
        write("a/b/c/package-info", "/**\n * Below {@link a.Top}.\n */\npackage a.b.c;");
        Architecture.checkSources(module);
    }

    @Test
    void findsACycleThroughTheRootPackage() throws IOException {
        write("a/b/c/Deep", "package a.b.c;\nimport static a.Top.VALUE;");

        assertThatThrownBy(() -> Architecture.checkSources(module)).hasMessageContaining("a -> a.b.c -> a");
    }

    @Test
    void findsAPackageWithoutAComment() throws IOException {
        write("a/b/package-info", "/** */\npackage a.b;");
        write("a/d/Alone", "/** Of a class. */\npackage a.d;");

        assertThatThrownBy(() -> Architecture.checkSources(module)).hasMessageContaining("[\"a.b\", \"a.d\"]");
    }

    @Test
    void findsInternalsThatAreNamedWithoutAnImport() throws IOException {
        write("a/Sly", "package a;\nclass Sly { String type = \"io.vertx.core.impl.VertxInternal\"; }");

        assertThatThrownBy(() -> Architecture.checkSources(module)).hasMessageContaining("a.Sly");
    }

    @Test
    void findsCyclesAmongClasses() {
        assertThatThrownBy(() -> Architecture.checkClasses("org.awaitility")).hasMessageContaining("Cycle detected");
    }

    private void write(String name, String text) throws IOException {
        Path file = module.resolve("src/main/java/" + name + ".java");
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}

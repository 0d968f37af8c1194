package dev.showboard.launcher.processes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A container file can read nothing outside its service's build, so it repeats the launcher's options. */
class ImageTuningTest {
    @Test
    void aJvmImageHasTheLaunchersOptions() throws IOException {
        assertThat(instructionsOf("jvm"))
                .contains(
                        argument("TUNING", Jvm.TUNING),
                        argument("FRUGAL", Jvm.FRUGAL),
                        argument("TAP_PATH", Jvm.TAP_PATH),
                        argument("CLASS_SHARING", Jvm.CLASS_SHARING));
    }

    @Test
    void aNativeImageHasTheLaunchersOptions() throws IOException {
        assertThat(instructionsOf("native"))
                .filteredOn(instruction -> instruction.startsWith("ENTRYPOINT "))
                .singleElement()
                .asString()
                .contains("exec /app/service " + String.join(" ", Jvm.NATIVE) + " -XX:MaximumHeapSizePercent=");
    }

    @Test
    void bothHaveTheLaunchersMallocSettings() throws IOException {
        for (String kind : List.of("jvm", "native")) {
            assertThat(instructionsOf(kind).stream()
                            .filter(instruction -> instruction.startsWith("ENV "))
                            .flatMap(instruction -> List.of(instruction.split(" ")).stream())
                            .filter(setting -> setting.startsWith("MALLOC_")))
                    .as(kind)
                    .containsExactlyInAnyOrderElementsOf(
                            Jvm.MALLOC.entrySet().stream().map(Object::toString).toList());
        }
    }

    private static String argument(String name, List<String> options) {
        return "ARG " + name + "=\"" + String.join(" ", options) + "\"";
    }

    private static List<String> instructionsOf(String kind) throws IOException {
        String text = Files.readString(Path.of("../containers/Containerfile." + kind));
        return text.replaceAll("\\\\\n *", "").lines().toList();
    }
}

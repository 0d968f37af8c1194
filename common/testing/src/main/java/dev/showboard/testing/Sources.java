package dev.showboard.testing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One module's main source, read as text. That needs no build, so one test can check every module, and it sees what a
 * class file does not show: a package's comment, an inlined constant and a name kept for reflection.
 */
record Sources(Map<String, List<Path>> byPackage) {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
    private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^\\s*(//|/?\\*).*$");
    private static final Pattern PACKAGE_OF_A_TYPE = Pattern.compile("\\b[a-z]\\w*(\\.[a-z]\\w*)*(?=\\.[A-Z*])");
    private static final Pattern JAVADOC = Pattern.compile("/\\*\\*[\\s*]*[^\\s*/]");

    static Sources of(Path module) {
        try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
            return new Sources(files.filter(file -> file.toString().endsWith(".java"))
                    .collect(groupingBy(Sources::packageOf, TreeMap::new, toCollection(ArrayList::new))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> packagesWithoutComment() {
        return byPackage.entrySet().stream()
                .filter(entry -> entry.getValue().stream()
                        .noneMatch(file -> file.endsWith("package-info.java")
                                && JAVADOC.matcher(read(file)).find()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The files that name a type from a matching package, each as its class's name. */
    List<String> classesThatName(Pattern packages) {
        return byPackage.values().stream()
                .flatMap(List::stream)
                .filter(file -> packagesNamedIn(file).anyMatch(packages.asMatchPredicate()))
                .map(file ->
                        packageOf(file) + "." + file.getFileName().toString().replace(".java", ""))
                .toList();
    }

    /** Each as its packages in order. A package and its parent count as two. */
    List<String> cycles() {
        List<String> cycles = new ArrayList<>();
        Set<String> seen = new TreeSet<>();
        byPackage.keySet().forEach(start -> follow(start, new ArrayList<>(), seen, cycles));
        return cycles;
    }

    private void follow(String next, List<String> path, Set<String> seen, List<String> cycles) {
        if (path.contains(next)) {
            cycles.add(String.join(" -> ", path.subList(path.indexOf(next), path.size())) + " -> " + next);
        } else if (seen.add(next)) {
            path.add(next);
            byPackage.getOrDefault(next, List.of()).stream()
                    .flatMap(Sources::packagesNamedIn)
                    .distinct()
                    .filter(used -> !used.equals(next))
                    .forEach(used -> follow(used, path, seen, cycles));
            path.remove(next);
        }
    }

    private static Stream<String> packagesNamedIn(Path file) {
        String code = COMMENT_LINE.matcher(read(file)).replaceAll("");
        return PACKAGE_OF_A_TYPE.matcher(code).results().map(MatchResult::group);
    }

    private static String packageOf(Path file) {
        return PACKAGE.matcher(read(file)).results().findFirst().orElseThrow().group(1);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

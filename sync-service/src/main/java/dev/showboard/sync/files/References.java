package dev.showboard.sync.files;

import dev.showboard.common.errors.ErrorCode;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rule that a show file names everything once, and names nothing that it lacks. */
final class References {
    private References() {}

    static void check(ShowFile file) {
        Stream<String> consoleIds = file.consoles().stream().map(ShowFile.Console::id);
        Set<String> consoles = unique("console", Stream.concat(Stream.of(ShowFile.DELETED_CONSOLE), consoleIds));
        Set<String> objects = unique("object", file.objects().stream().map(ShowFile.ShowObject::id));
        unique("object", file.objects().stream().map(ShowFile.ShowObject::label));
        unique("board", file.boards().stream().map(ShowFile.Board::name));
        Set<String> mains = file.consoles().stream()
                .filter(console -> console.backupFor() == null)
                .map(ShowFile.Console::id)
                .collect(Collectors.toSet());
        Set<String> plain = file.objects().stream()
                .filter(object -> object.members().isEmpty())
                .map(ShowFile.ShowObject::id)
                .collect(Collectors.toSet());
        for (ShowFile.Console console : file.consoles()) {
            if (console.backupFor() != null) {
                String subject = "Console “" + console.name() + "” is the backup for";
                require(mains, console.backupFor(), subject, "main console");
            }
        }
        for (ShowFile.ShowObject object : file.objects()) {
            String subject = "The object " + object.label();
            object.members().forEach(id -> require(plain, id, subject + " has the member", "list, scene or macro"));
            object.consoleIds().forEach(id -> require(consoles, id, subject + " is aimed at", "console"));
        }
        for (ShowFile.Board board : file.boards()) {
            String tile = "A tile on board “" + board.name() + "” shows";
            board.items().forEach(item -> require(objects, item.objectId(), tile, "object"));
        }
    }

    private static Set<String> unique(String kind, Stream<String> ids) {
        Set<String> seen = new HashSet<>();
        ids.forEach(id -> {
            if (!seen.add(id)) {
                throw ErrorCode.INVALID.because("The file has the " + kind + " “" + id + "” twice.");
            }
        });
        return seen;
    }

    private static void require(Set<String> known, String id, String subject, String kind) {
        if (!known.contains(id)) {
            throw ErrorCode.INVALID.because(subject + " “" + id + "”, but the file has no such " + kind + ".");
        }
    }
}

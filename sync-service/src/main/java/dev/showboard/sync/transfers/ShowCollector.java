package dev.showboard.sync.transfers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Json;
import dev.showboard.sync.files.Entries;
import dev.showboard.sync.files.ShowFile;
import dev.showboard.sync.owners.Answers;
import dev.showboard.sync.owners.BoardApi;
import dev.showboard.sync.owners.Owners;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Gathers a show from its owners. Ids come from the content, so that equal shows give equal files. */
final class ShowCollector {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int MAX_ITEMS = 1_000_000;

    private ShowCollector() {}

    static ShowFile collect(Owners owners, UUID showId) {
        ShowFile.Show show = Owners.once(() -> owners.objects.show(showId));
        // Boards before objects: a tile whose object is then missing has been deleted with it.
        List<ShowFile.Board> boards = boards(owners.boards, showId);
        List<ShowFile.ShowObject> objects =
                List.of(Answers.read(Owners.once(() -> owners.objects.objects(showId)), ShowFile.ShowObject[].class));
        List<JsonNode> stored = Owners.patiently(PATIENCE, () -> owners.consoles.list(showId));
        List<ShowFile.Console> consoles = stored.stream()
                .map(console -> Entries.console(Input.parse(console.toString())))
                .sorted(Comparator.comparing(console -> Json.write(console.withIds("", null))))
                .toList();

        Map<String, String> ids = new HashMap<>();
        consoles.forEach(console -> ids.put(console.id(), "console " + (ids.size() + 1)));
        // What is aimed at a deleted console is aimed at the one that took its place.
        stored.forEach(console -> console.path("formerIds")
                .forEach(former -> ids.put(
                        former.asText(),
                        requireNonNull(ids.get(console.path("id").asText())))));
        objects.forEach(object -> ids.put(object.id(), object.label()));
        UnaryOperator<String> idOf = id -> requireNonNull(ids.get(id));
        boards.forEach(board -> {
            board.items().removeIf(item -> !ids.containsKey(item.objectId()));
            board.items().replaceAll(item -> item.showing(idOf.apply(item.objectId())));
        });
        return new ShowFile(
                ShowFile.FORMAT,
                ShowFile.VERSION,
                show,
                consoles.stream()
                        .map(console -> console.withIds(idOf.apply(console.id()), ids.get(console.backupFor())))
                        .toList(),
                objects.stream()
                        .map(object -> object.withIds(
                                idOf.apply(object.id()), idOf, id -> ids.getOrDefault(id, ShowFile.DELETED_CONSOLE)))
                        .toList(),
                boards);
    }

    private static List<ShowFile.Board> boards(BoardApi api, UUID showId) {
        List<ShowFile.Board> boards = new ArrayList<>();
        int items = 0;
        // One copy of each id, or a million tiles would hold a million.
        Map<String, String> objectIds = new HashMap<>();
        for (Owners.Identified listed : Owners.patiently(PATIENCE, () -> api.list(showId))) {
            try {
                ShowFile.Board board = Answers.read(Owners.once(() -> api.board(listed.id())), ShowFile.Board.class);
                board.items().replaceAll(item -> item.showing(objectIds.computeIfAbsent(item.objectId(), id -> id)));
                boards.add(board);
                items += board.items().size();
            } catch (Problem problem) {
                if (problem.code() != ErrorCode.NOT_FOUND) {
                    throw problem;
                }
            }
            if (items > MAX_ITEMS) {
                throw ErrorCode.TOO_LARGE.because(
                        "The show has over " + MAX_ITEMS + " tiles, too many for a show file.");
            }
        }
        return boards;
    }
}

package dev.showboard.sync.transfers;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.async.Chunks;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.limits.Limit;
import dev.showboard.sync.files.ShowFile;
import dev.showboard.sync.files.ShowFile.ShowObject;
import dev.showboard.sync.owners.Answers;
import dev.showboard.sync.owners.BoardApi;
import dev.showboard.sync.owners.ConsoleApi;
import dev.showboard.sync.owners.Owners;
import dev.showboard.sync.owners.ShowObjectApi;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Builds one hidden show through its owners' APIs and reveals it last. On any failure the show is deleted. */
final class ShowBuilder {
    private static final Logger LOG = Logger.getLogger(ShowBuilder.class);
    // At most 1,000 objects, and few enough of the largest to fit one request.
    private static final int BYTES_PER_CALL = 1 << 18;
    private static final int ITEMS_PER_EDIT = 5_000;
    private static final Duration RENEW_AFTER = Duration.ofSeconds(10);

    private final Owners owners;
    private final ShowFile file;
    private final UUID showId;
    private final Duration patience;
    private final Map<String, String> consoleIds = new HashMap<>();
    private final Map<String, String> objectIds = new HashMap<>();
    // An owner's word covers all that it wrote before, so only the latest counts.
    private boolean itemsInForce = true;
    private long renewedAt = System.nanoTime();
    private String building = "The show";

    record Built(UUID id, boolean inForce) {}

    private ShowBuilder(Owners owners, ShowFile file) {
        this.owners = owners;
        this.file = file;
        this.showId = Owners.once(() -> owners.objects.draft(new ShowObjectApi.Draft(null)))
                .id();
        // The other services hear of the objects through Kafka, which takes longer the more there are.
        this.patience = Duration.ofSeconds(20).plusMillis(file.objects().size());
    }

    static Built build(Owners owners, ShowFile file, String name) {
        requireWithinLimits(file);
        ShowBuilder builder = new ShowBuilder(owners, file);
        try {
            builder.addConsoles();
            builder.addObjects(object -> object.members().isEmpty());
            builder.addObjects(object -> !object.members().isEmpty());
            file.boards().forEach(builder::addBoard);
            return builder.reveal(name);
        } catch (Problem problem) {
            builder.discard();
            throw problem.code() == ErrorCode.UNAVAILABLE || problem.code() == ErrorCode.NOT_FOUND
                    ? Owners.unavailable()
                    : ShowFile.unreadable(builder.building + ": " + problem.detail());
        }
    }

    // The owners would refuse it too, but only after it had taken a whole show's share for a minute.
    private static void requireWithinLimits(ShowFile file) {
        long bytes = file.objects().stream().mapToLong(ShowObject::bytes).sum();
        long tiles =
                file.boards().stream().mapToLong(board -> board.items().size()).sum();
        try {
            Limit.OBJECT_BYTES.requireForShow(bytes, 0);
            Limit.BOARDS.requireForShow(file.boards().size(), 0);
            Limit.TILES.requireForShow(tiles, 0);
        } catch (Problem problem) {
            throw ShowFile.unreadable(problem.detail());
        }
    }

    private void addConsoles() {
        consoleIds.put(ShowFile.DELETED_CONSOLE, UUID.randomUUID().toString());
        file.consoles().stream()
                .sorted(Comparator.comparing(console -> console.backupFor() != null))
                .forEachOrdered(this::addConsole);
        // A call that was repeated after its answer was lost has made its console twice.
        int wanted = file.consoles().size();
        if (wanted > 0 && once(() -> owners.consoles.list(showId)).size() != wanted) {
            throw Owners.unavailable();
        }
    }

    private void addConsole(ShowFile.Console console) {
        building = "Console “" + console.name() + "”";
        var disabled = new ConsoleApi.NewConsole(
                showId, console.withIds("", consoleIds.get(console.backupFor())), false, true);
        UUID id = patiently(() -> owners.consoles.add(disabled)).id();
        consoleIds.put(console.id(), id.toString());
    }

    private void addObjects(Predicate<ShowObject> wanted) {
        building = "An object";
        List<ShowObject> all = file.objects().stream().filter(wanted).toList();
        for (List<ShowObject> chunk : Chunks.byWeight(all, BYTES_PER_CALL, ShowObject::bytes)) {
            List<ShowObject> objects = chunk.stream()
                    .map(object ->
                            object.withIds(object.id(), this::objectId, id -> requireNonNull(consoleIds.get(id))))
                    .toList();
            List<String> ids = once(() -> owners.objects.add(new ShowObjectApi.Batch(showId, objects)))
                    .ids();
            for (int i = 0; i < chunk.size(); i++) {
                objectIds.put(chunk.get(i).id(), ids.get(i));
            }
        }
    }

    private void addBoard(ShowFile.Board board) {
        building = "Board “" + board.name() + "”";
        UUID id = patiently(() -> owners.boards.add(new BoardApi.NewBoard(showId, board.name())))
                .id();
        for (List<ShowFile.Item> chunk : Chunks.of(board.items(), ITEMS_PER_EDIT)) {
            var edit = new BoardApi.Edit(
                    UUID.randomUUID(), chunk.stream().map(this::addOp).toList());
            itemsInForce = Answers.isInForce(patiently(() -> owners.boards.edit(id, edit)));
        }
        // Last, because a board may have tiles from before its minimum was raised.
        if (board.minItemSize() > 1) {
            patiently(() -> owners.boards.change(id, new BoardApi.Change(board.minItemSize())));
        }
        ShowFile.Viewport viewport = board.viewport();
        if (viewport != null) {
            patiently(() -> owners.boards.setViewport(id, viewport)).close();
        }
    }

    private BoardApi.Op addOp(ShowFile.Item item) {
        return new BoardApi.Op("add", UUID.randomUUID(), item.showing(objectId(item.objectId())));
    }

    private Built reveal(String name) {
        boolean inForce = Answers.isInForce(once(() -> owners.objects.reveal(showId, new ShowFile.Show(name))));
        return new Built(showId, inForce && itemsInForce);
    }

    private String objectId(String idInFile) {
        return requireNonNull(objectIds.get(idInFile));
    }

    private <T> T patiently(Supplier<T> call) {
        return Owners.patiently(patience, () -> once(call));
    }

    private <T> T once(Supplier<T> call) {
        if (System.nanoTime() - renewedAt > RENEW_AFTER.toNanos()) {
            Owners.once(() -> owners.objects.draft(new ShowObjectApi.Draft(showId)));
            renewedAt = System.nanoTime();
        }
        return Owners.once(call);
    }

    private void discard() {
        try {
            Owners.once(() -> owners.objects.delete(showId)).close();
        } catch (Problem problem) {
            LOG.infof("The unfinished show %s is left to be cleared when its lease ends: %s", showId, problem.detail());
        }
    }
}

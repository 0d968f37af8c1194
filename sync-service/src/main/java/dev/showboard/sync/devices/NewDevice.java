package dev.showboard.sync.devices;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Role;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.AtMost;
import dev.showboard.common.json.Name;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request to add a device. */
public record NewDevice(
        Name name,
        Role role,
        @AtMost(50) @Nullable List<UUID> boardIds,
        @Nullable UUID kioskBoardId,
        @Nullable UUID showId) {
    public NewDevice {
        // Whoever sends an empty list can hardly mean "every board".
        if (boardIds != null && boardIds.isEmpty()) {
            throw Problem.invalid("boardIds", "must name at least one board; leave it out to allow all");
        }
        if (boardIds != null && kioskBoardId != null && !boardIds.contains(kioskBoardId)) {
            throw Problem.invalid("kioskBoardId", "must be one of boardIds");
        }
    }

    Set<UUID> namedBoards() {
        return Set.copyOf(
                boardIds != null ? boardIds : Stream.ofNullable(kioskBoardId).toList());
    }

    Device inShow(@Nullable UUID show) {
        List<UUID> boards =
                boardIds == null ? List.of() : boardIds.stream().distinct().toList();
        return new Device(UUID.randomUUID(), name.text(), role, show, boards, kioskBoardId);
    }
}

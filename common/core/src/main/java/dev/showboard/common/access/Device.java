package dev.showboard.common.access;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.WireNames;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who a token speaks for.
 *
 * @param showId the one show that it is held to, if any
 * @param boardIds the boards of that show that it is held to; empty for all
 * @param kioskBoardId the board on which it opens, if any
 */
public record Device(
        UUID id,
        String name,
        Role role,
        @Nullable UUID showId,
        List<UUID> boardIds,
        @Nullable UUID kioskBoardId) {
    private static final UUID ADMIN_ID = UUID.fromString("00000000-0000-4000-8000-000000000001");

    public Device {
        boardIds = List.copyOf(Objects.requireNonNullElse(boardIds, List.of()));
    }

    public Device(UUID id, String name, Role role) {
        this(id, name, role, null, List.of(), null);
    }

    /** The installation's own admin, who exists before any device is added, until its token is {@link Admins replaced}. */
    public static Device admin() {
        return new Device(ADMIN_ID, "Admin", Role.ADMIN);
    }

    /** Throws unless it has at least this role, and is held no more narrowly than to this reach. */
    public void require(Role needed, Reach narrowest) {
        if (role.compareTo(needed) < 0) {
            throw ErrorCode.FORBIDDEN.because("This needs the " + WireNames.of(needed)
                    + " role, and this device has the " + WireNames.of(role) + " role.");
        }
        if (narrowest != Reach.BOARDS && !boardIds.isEmpty()) {
            throw heldToBoards();
        }
        if (narrowest == Reach.VENUE && showId != null) {
            throw heldToShow();
        }
    }

    public boolean seesShow(UUID id) {
        return showId == null || showId.equals(id);
    }

    /** For a board of a show that it sees. */
    public boolean seesBoard(UUID id) {
        return boardIds.isEmpty() || boardIds.contains(id);
    }

    public void requireShow(UUID id) {
        if (!seesShow(id)) {
            throw heldToShow();
        }
    }

    public static Problem heldToBoards() {
        return ErrorCode.FORBIDDEN.because("This device is held to its own boards.");
    }

    private static Problem heldToShow() {
        return ErrorCode.FORBIDDEN.because("This device is held to one show.");
    }
}

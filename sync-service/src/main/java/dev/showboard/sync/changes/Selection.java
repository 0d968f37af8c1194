package dev.showboard.sync.changes;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The records that one device has yet to get: those after its clock, on its boards if it is restricted to some. */
record Selection(UUID showId, Optional<Long> from, List<UUID> boardIds) {}

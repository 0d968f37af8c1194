package dev.showboard.common.access;

import java.security.SecureRandom;
import java.util.UUID;

/**
 * The installation's own admin through the years. Replacing the admin's token revokes one identity, as any device is
 * revoked, and makes its successor. Their ids run from {@link Device#admin()}'s up to {@link #LAST_ID}, in order of
 * generation. The rest of an id is random, so that a restore cannot lead to the same token being issued again.
 */
public final class Admins {
    public static final UUID LAST_ID = UUID.fromString("00000000-0000-4000-bfff-ffffffffffff");

    private static final UUID INTERNAL_ID = UUID.fromString("00000000-0000-4000-8000-000000000000");
    private static final int GENERATION_SHIFT = 32;

    private Admins() {}

    /** As whom the launcher and the services call each other. It cannot be revoked, so its token is never handed out. */
    public static Device internal() {
        return new Device(INTERNAL_ID, "Showboard", Role.ADMIN);
    }

    public static boolean isInternal(Device device) {
        return device.id().equals(INTERNAL_ID);
    }

    public static boolean includes(Device device) {
        return device.id().getMostSignificantBits() == INTERNAL_ID.getMostSignificantBits() && !isInternal(device);
    }

    /** False for the two that exist without being added: the first admin, and Showboard itself. */
    public static boolean isAdded(Device device) {
        return !isInternal(device) && !device.id().equals(Device.admin().id());
    }

    public static Device withId(UUID id) {
        return new Device(id, Device.admin().name(), Role.ADMIN);
    }

    /** How often the token had been replaced when this admin's was made. */
    public static long generationOf(UUID id) {
        return (id.getLeastSignificantBits() - INTERNAL_ID.getLeastSignificantBits()) >>> GENERATION_SHIFT;
    }

    public static Device successorOf(UUID id) {
        long low = INTERNAL_ID.getLeastSignificantBits()
                | (generationOf(id) + 1) << GENERATION_SHIFT
                | Integer.toUnsignedLong(new SecureRandom().nextInt());
        return withId(new UUID(INTERNAL_ID.getMostSignificantBits(), low));
    }
}

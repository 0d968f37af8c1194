package dev.showboard.common.drivers;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a kind of console supports, as the API serves it.
 *
 * @param port the input port to suggest
 * @param listenPort the feedback port to suggest
 * @param types what objects without messages of their own can do there; a type that is not listed is not sent
 * @param testHint what the harmless test does, or null if there is no test
 */
public record Description(
        String id,
        String name,
        String consoleName,
        @Nullable Integer port,
        @Nullable Integer listenPort,
        List<String> setupSteps,
        List<Setting> settings,
        List<Type> types,
        @Nullable Master master,
        boolean simulator,
        @Nullable String testHint) {

    public record Type(ObjectType type, List<Action> actions, boolean hasState, boolean batchMember) {}

    /** What a batch on a master can do. */
    public record Master(int highest, List<Action> actions, String hint) {}

    public List<ObjectType> batchMembers() {
        return types.stream().filter(Type::batchMember).map(Type::type).toList();
    }

    public int highestMaster() {
        return master == null ? 0 : master.highest();
    }
}

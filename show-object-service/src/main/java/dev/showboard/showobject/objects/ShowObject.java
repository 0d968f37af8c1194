package dev.showboard.showobject.objects;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import dev.showboard.common.limits.Weights;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An object as stored. */
@Entity
@Table(name = "objects")
@RegisterForReflection
public class ShowObject {
    static final Comparator<ShowObject> LIST_ORDER = Comparator.<ShowObject, ObjectType>comparing(object -> object.type)
            .thenComparing(object -> object.number)
            .thenComparing(object -> object.cue == null ? BigDecimal.ZERO : object.cue);

    @Id
    UUID id;

    UUID showId;

    @Enumerated(EnumType.STRING)
    ObjectType type;

    BigDecimal number;

    @Nullable
    BigDecimal cue;

    String name;
    String color;
    boolean outlined;

    @Nullable
    Integer master;

    UUID[] members;
    String messages;
    UUID[] consoleIds;
    long version;
    long commandVersion;

    public record View(
            UUID id,
            UUID showId,
            ObjectType type,
            String number,
            @Nullable String cue,
            String name,
            String color,
            boolean outlined,
            @Nullable Integer master,
            List<UUID> members,
            List<OwnMessage> messages,
            List<UUID> consoleIds,
            long version) {}

    public static ShowObject create(UUID showId, ObjectDraft draft) {
        ShowObject object = new ShowObject();
        object.id = UUID.randomUUID();
        object.showId = showId;
        object.revise(draft, true);
        return object;
    }

    public void revise(ObjectDraft draft, boolean sendsSomethingElse) {
        Command command = draft.command();
        type = command.type();
        number = command.number().value();
        cue = command.cue() == null ? null : command.cue().value();
        master = command.master();
        members = command.members().toArray(UUID[]::new);
        messages = Json.write(command.messages());
        consoleIds = command.consoleIds().toArray(UUID[]::new);
        name = draft.look().name();
        color = draft.look().color();
        outlined = draft.look().outlined();
        version++;
        if (sendsSomethingElse) {
            commandVersion = version;
        }
    }

    public UUID id() {
        return id;
    }

    public List<UUID> members() {
        return List.of(members);
    }

    public int messageChars() {
        return messages.length();
    }

    Command command() {
        return new Command(
                type,
                new ObjectNumber(number),
                cue == null ? null : new ObjectNumber(cue),
                master,
                List.of(members),
                ownMessages(),
                List.of(consoleIds));
    }

    public ObjectDraft draft() {
        return new ObjectDraft(command(), new Look(name, color, outlined));
    }

    /** What it counts for against the limit on the size of objects. */
    public long bytes() {
        return Weights.ofObject(name, members.length, consoleIds.length) + Weights.ofMessages(ownMessages());
    }

    public static long bytesOf(List<ShowObject> objects) {
        return objects.stream().mapToLong(ShowObject::bytes).sum();
    }

    /** About its size as text, which is quick to tell. */
    long roughSize() {
        return 400L + name.length() + messages.length() + 120L * (members.length + consoleIds.length);
    }

    /** Such as "list 15 cue 2". */
    public String label() {
        return WireNames.of(type) + " " + numberText() + (cue == null ? "" : " cue " + cueText());
    }

    boolean matches(String search) {
        String wanted = search.strip().toLowerCase(Locale.ROOT);
        return name.toLowerCase(Locale.ROOT).contains(wanted) || label().contains(wanted);
    }

    public View view() {
        return new View(
                id,
                showId,
                type,
                numberText(),
                cueText(),
                name,
                color,
                outlined,
                master,
                List.of(members),
                ownMessages(),
                List.of(consoleIds),
                version);
    }

    public static List<ShowObjectChanged> changed(List<ShowObject> objects, Map<UUID, ShowObject> members) {
        return objects.stream().map(object -> object.changed(members)).toList();
    }

    /** The map holds at least this object's members. */
    ShowObjectChanged changed(Map<UUID, ShowObject> objects) {
        List<ShowObjectChanged.Member> described = Arrays.stream(members)
                .map(memberId -> requireNonNull(objects.get(memberId)))
                .map(member ->
                        new ShowObjectChanged.Member(member.id, member.type, member.numberText(), member.cueText()))
                .toList();
        return new ShowObjectChanged(
                showId,
                id,
                version,
                commandVersion,
                type,
                numberText(),
                cueText(),
                name,
                color,
                outlined,
                master,
                described,
                ownMessages(),
                List.of(consoleIds));
    }

    public static Map<UUID, ShowObject> byId(List<ShowObject> objects) {
        return objects.stream().collect(Collectors.toMap(object -> object.id, object -> object));
    }

    private List<OwnMessage> ownMessages() {
        return messages.equals("[]") ? List.of() : List.of(Json.read(messages, OwnMessage[].class));
    }

    private String numberText() {
        return new ObjectNumber(number).toString();
    }

    private @Nullable String cueText() {
        return cue == null ? null : new ObjectNumber(cue).toString();
    }
}

package dev.showboard.showobject.objects;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/** An object's command and look, as a request asks for them. */
public record ObjectDraft(Command command, Look look) {
    /** Only the fields that a request names are changed. */
    public record Change(
            @JsonUnwrapped Command.Fields command,
            @JsonUnwrapped Look.Fields look) {}

    public record New(
            TypeName type,
            ObjectNumber number,
            @JsonUnwrapped Change fields) {
        public ObjectDraft draft() {
            return new ObjectDraft(Command.plain(type.type(), number, null), Look.DEFAULT).with(fields);
        }
    }

    public ObjectDraft with(Change change) {
        return new ObjectDraft(command.with(change.command()), look.with(change.look()));
    }
}

import { X } from "lucide-preact";
import type { ConsoleStatus } from "../api/types";
import { defaultDriver } from "../drivers/drivers";
import { FieldGroup, SelectField, SwitchField, TextField } from "../ui/fields";
import { IconButton } from "../ui/IconButton";
import { aimSwitches } from "./aims";
import type { MessageDraft, ObjectDraft } from "./object-draft";

const TYPES = { i: "Integer", f: "Float", s: "String", T: "True", F: "False" };
const BLANK: MessageDraft = { address: "/", args: [] };

const replacing = <T,>(all: readonly T[], at: number, ...next: T[]): T[] => [
  ...all.slice(0, at),
  ...next,
  ...all.slice(at + 1),
];

interface Props {
  /** Undefined while the server is not heard. */
  consoles: readonly ConsoleStatus[] | undefined;
  draft: ObjectDraft;
  onChange(fields: Partial<ObjectDraft>): void;
}

/** An object's own messages, and the consoles that it is aimed at. */
export function OutputFields({ consoles, draft: { messages, consoleIds }, onChange }: Props) {
  const aims = consoles ? aimSwitches(consoleIds, consoles) : [];
  const aimMatters = aims.length > 1 || aims.some(({ on }) => on) || consoles?.some(({ aimedOnly }) => aimedOnly);
  return (
    <>
      <FieldGroup
        hint={messages.length > 0 ? "For QLab, Eos or a media server. A tap sends these in order." : undefined}
      >
        <SelectField
          label="Sends"
          value={messages.length > 0 ? "own" : "driver"}
          options={{ driver: `${defaultDriver()?.consoleName ?? "Console"} commands`, own: "Its own OSC" }}
          onChange={(kind) => onChange({ messages: kind === "own" ? [BLANK] : [] })}
        />
      </FieldGroup>
      {messages.map((message, at) => (
        <MessageEditor
          key={at}
          place={at + 1}
          message={message}
          onChange={(...next) => onChange({ messages: replacing(messages, at, ...next) })}
        />
      ))}
      {messages.length > 0 && (
        <button type="button" class="text-button" onClick={() => onChange({ messages: [...messages, BLANK] })}>
          Add Message
        </button>
      )}
      {aimMatters && (
        <FieldGroup hint="With none chosen it goes to every console that takes unaimed objects. A backup follows its main.">
          {aims.map(({ id, name, on, flipped }) => (
            <SwitchField
              key={id}
              label={`Aim at ${name}`}
              checked={on}
              onChange={() => onChange({ consoleIds: flipped })}
            />
          ))}
        </FieldGroup>
      )}
    </>
  );
}

function MessageEditor({
  place,
  message,
  onChange,
}: {
  place: number;
  message: MessageDraft;
  onChange(...next: MessageDraft[]): void;
}) {
  const setArg = (at: number, ...next: MessageDraft["args"]) =>
    onChange({ ...message, args: replacing(message.args, at, ...next) });
  return (
    <FieldGroup>
      <TextField
        label={`Address ${place}`}
        inputMode="url"
        maxLength={200}
        value={message.address}
        onInput={(address) => onChange({ ...message, address })}
        required
      />
      {message.args.map((arg, at) => (
        <div key={at} class="argument-row">
          <SelectField
            label="Argument"
            value={arg.type}
            options={TYPES}
            onChange={(type) => setArg(at, { ...arg, type })}
          />
          {arg.type !== "T" && arg.type !== "F" && (
            <TextField
              label="Value"
              inputMode="url"
              value={arg.text}
              onInput={(text) => setArg(at, { ...arg, text })}
            />
          )}
          <IconButton icon={X} label="Remove argument" onClick={() => setArg(at)} />
        </div>
      ))}
      <div class="picker-actions">
        <button type="button" class="text-button" onClick={() => setArg(message.args.length, { type: "i", text: "" })}>
          Add Argument
        </button>
        <button type="button" class="text-button destructive" onClick={() => onChange()}>
          Remove Message
        </button>
      </div>
    </FieldGroup>
  );
}

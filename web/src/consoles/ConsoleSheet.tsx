import { consolesApi } from "../api/client";
import { changedFields } from "../api/patch";
import type { Console, Dialect, Transport } from "../api/types";
import { DeleteButton } from "../ui/DeleteButton";
import { editOrAdd, FormSheet } from "../ui/FormSheet";
import { FieldGroup, NameField, optionsOf, SelectField, SwitchField, TextField } from "../ui/fields";
import { freeName } from "../ui/names";
import { useDraft } from "../ui/use-draft";
import { blankDraft, type ConsoleDraft, draftOf, fieldsOf } from "./console-draft";
import { SharedPlaybackWarning } from "./SharedPlaybackWarning";

interface Props {
  showId: string;
  /** The console as it was when the sheet opened; undefined to make one. */
  console: Console | undefined;
  others: readonly Console[];
  onClose(): void;
}

interface FieldsProps {
  draft: ConsoleDraft;
  change(fields: Partial<ConsoleDraft>): void;
}

const TRANSPORTS: Record<Transport, string> = {
  udp: "UDP",
  "tcp-slip": "TCP, SLIP (OSC 1.1)",
  "tcp-length": "TCP, length (OSC 1.0)",
};
const KINDS = { hog: "Hog console", simulator: "Simulator" };
const DIALECTS: Record<Dialect, string> = {
  address: "Number in the address",
  argument: "Number as an argument",
  string: "Number as text",
};
const DIALECT_EXAMPLES: Record<Dialect, string> = {
  address: "Go on list 15 is sent as /hog/playback/go/0/15.",
  argument: "Go on list 15 is sent as /hog/playback/go/0 with the argument 15.",
  string: "Go on list 15 is sent as /hog/playback/go/0 with the text “15”.",
};

export function ConsoleSheet({ showId, console, others, onClose }: Props) {
  const othersEnabled = others.filter((other) => other.enabled);
  // A second real console may be a backup, which must not start out getting every Go.
  const startsEnabled = othersEnabled.every((other) => other.virtual);
  const [draft, change] = useDraft(console ? draftOf(console) : blankDraft(freeName("Hog", others), startsEnabled));

  const mains = others.filter((other) => other.backupFor === null);
  const save = () =>
    console
      ? consolesApi.change(console.id, changedFields(fieldsOf(draftOf(console)), fieldsOf(draft)))
      : consolesApi.create({ showId, virtual: draft.virtual, ...fieldsOf(draft) });

  return (
    <FormSheet {...editOrAdd("Console", console)} onSubmit={save} onClose={onClose}>
      <FieldGroup hint={draft.virtual ? "A simulator shows what it is sent. It controls no lights." : undefined}>
        <NameField value={draft.name} onInput={(name) => change({ name })} />
        <SelectField
          label="Kind"
          value={draft.virtual ? "simulator" : "hog"}
          options={KINDS}
          disabled={!!console}
          onChange={(kind) => change({ virtual: kind === "simulator" })}
        />
        {mains.length > 0 && (
          <SelectField
            label="Backup for"
            value={draft.backupFor}
            options={optionsOf("Nothing", mains)}
            onChange={(backupFor) => change({ backupFor, ...(backupFor && { enabled: false }) })}
          />
        )}
        <SwitchField label="Enabled" checked={draft.enabled} onChange={(enabled) => change({ enabled })} />
      </FieldGroup>
      {draft.enabled && <SharedPlaybackWarning enabled={[...othersEnabled, draft]} />}
      {!draft.virtual && <AddressFields draft={draft} change={change} />}
      <MessageFields draft={draft} change={change} />
      {console && (
        <DeleteButton
          label="Delete Console"
          name={console.name}
          consequence="Taps stop going to it at once."
          onDelete={() => consolesApi.delete(console.id).then(onClose)}
        />
      )}
    </FormSheet>
  );
}

function AddressFields({ draft, change }: FieldsProps) {
  return (
    <FieldGroup hint="Port is the console’s OSC input. Feedback port is its OSC output; without one, Showboard cannot tell whether a UDP console is there.">
      <TextField
        label="Host"
        inputMode="url"
        placeholder="IP address or name"
        value={draft.host}
        onInput={(host) => change({ host })}
        required
      />
      <TextField
        label="Port"
        type="number"
        inputMode="numeric"
        min={1}
        max={65535}
        value={draft.port}
        onInput={(port) => change({ port })}
        required
      />
      <TextField
        label="Feedback port"
        type="number"
        inputMode="numeric"
        placeholder="Usually 7001"
        min={1}
        max={65535}
        value={draft.listenPort}
        onInput={(listenPort) => change({ listenPort })}
      />
    </FieldGroup>
  );
}

function MessageFields({ draft, change }: FieldsProps) {
  return (
    <>
      <FieldGroup hint={DIALECT_EXAMPLES[draft.dialect]}>
        <SelectField
          label="Transport"
          value={draft.transport}
          options={TRANSPORTS}
          onChange={(transport) => change({ transport })}
        />
        <SelectField
          label="Dialect"
          value={draft.dialect}
          options={DIALECTS}
          onChange={(dialect) => change({ dialect })}
        />
      </FieldGroup>
      <FieldGroup hint="Groups, palettes and plots are typed on the command line, which the person at the desk shares. Unless it is cleared first, a tap could complete a half-typed Record or Delete.">
        <TextField
          label="Key gap (ms)"
          type="number"
          inputMode="numeric"
          min={0}
          max={50}
          value={draft.keyGapMs}
          onInput={(keyGapMs) => change({ keyGapMs })}
          required
        />
        <SwitchField
          label="Clear command line first"
          checked={draft.clearCommandLine}
          onChange={(clearCommandLine) => change({ clearCommandLine })}
        />
      </FieldGroup>
      <FieldGroup hint="For a sound or video machine that should not get the lighting taps.">
        <SwitchField
          label="Only objects aimed at it"
          checked={draft.aimedOnly}
          onChange={(aimedOnly) => change({ aimedOnly })}
        />
      </FieldGroup>
    </>
  );
}

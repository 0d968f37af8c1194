import { consolesApi } from "../api/client";
import { changedFields } from "../api/patch";
import type { Console, Driver } from "../api/types";
import { defaultDriver, driverOf, drivers } from "../drivers/drivers";
import { DeleteButton } from "../ui/DeleteButton";
import { editOrAdd, FormSheet } from "../ui/FormSheet";
import { FieldGroup, NameField, optionsOf, SelectField, SwitchField } from "../ui/fields";
import { useDraft } from "../ui/use-draft";
import { ConnectionFields } from "./ConnectionFields";
import { asBackupOf, blankDraft, draftOf, fieldsOf, withDriver } from "./console-draft";
import { SettingFields } from "./SettingFields";
import { SharedPlaybackWarning } from "./SharedPlaybackWarning";

interface Props {
  showId: string;
  /** The console as it was when the sheet opened; undefined to make one. */
  console: Console | undefined;
  others: readonly Console[];
  onClose(): void;
}

const SIMULATOR = "simulator";

export function ConsoleSheet(props: Props) {
  const driver = (props.console && driverOf(props.console)) ?? defaultDriver();
  return driver ? <ConsoleForm {...props} driver={driver} /> : null;
}

function ConsoleForm({ showId, console, others, onClose, driver }: Props & { driver: Driver }) {
  const initial = console ? draftOf(console, driver) : blankDraft(driver, others);
  const [draft, change] = useDraft(initial);
  const mains = others.filter((other) => other.backupFor === null && (!console || other.driver === console.driver));
  const simulated = drivers.value.find(({ simulator }) => simulator);
  const kinds: Record<string, string> = Object.fromEntries(drivers.value.map(({ id, name }) => [id, name]));
  if (simulated) kinds[SIMULATOR] = "Simulator";

  function changeKind(kind: string): void {
    const chosen = kind === SIMULATOR ? simulated : drivers.value.find(({ id }) => id === kind);
    if (chosen) change({ ...withDriver(draft, chosen, others), virtual: kind === SIMULATOR });
  }

  function changeMain(backupFor: string): void {
    const main = mains.find(({ id }) => id === backupFor);
    if (main && !console) change(asBackupOf(draft, main, driverOf(main) ?? draft.driver, others));
    else change({ backupFor, ...(main && { enabled: false }) });
  }

  const save = () =>
    console
      ? consolesApi.change(console.id, changedFields(fieldsOf(initial), fieldsOf(draft)))
      : consolesApi.create({ showId, virtual: draft.virtual, ...fieldsOf(draft) });

  const simulatorHint = draft.virtual && "A simulator shows what it is sent. It controls no lights.";
  const backupHint = draft.backupFor && "A backup is of its main’s kind, and when enabled gets what its main got.";
  return (
    <FormSheet {...editOrAdd("Console", console)} onSubmit={save} onClose={onClose}>
      <FieldGroup hint={[simulatorHint, backupHint].filter(Boolean).join(" ")}>
        <NameField value={draft.name} onInput={(name) => change({ name })} />
        <SelectField
          label="Kind"
          value={draft.virtual ? SIMULATOR : draft.driver.id}
          options={kinds}
          disabled={!!console || !!draft.backupFor}
          onChange={changeKind}
        />
        {mains.length > 0 && (
          <SelectField
            label="Backup for"
            value={draft.backupFor}
            options={optionsOf("Nothing", mains)}
            onChange={changeMain}
          />
        )}
        <SwitchField label="Enabled" checked={draft.enabled} onChange={(enabled) => change({ enabled })} />
      </FieldGroup>
      {draft.enabled && <SharedPlaybackWarning consoles={[...others, { ...draft, driver: draft.driver.id }]} />}
      <ConnectionFields draft={draft} change={change} />
      <SettingFields
        settings={draft.driver.settings}
        values={draft.settings}
        onChange={(settings) => change({ settings })}
      />
      {!draft.backupFor && (
        <FieldGroup hint="For a machine that should get only some of the show’s taps.">
          <SwitchField
            label="Only objects aimed at it"
            checked={draft.aimedOnly}
            onChange={(aimedOnly) => change({ aimedOnly })}
          />
        </FieldGroup>
      )}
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

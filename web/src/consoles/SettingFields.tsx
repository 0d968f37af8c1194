import type { DriverSetting } from "../api/types";
import { FieldGroup, SelectField, SwitchField, TextField } from "../ui/fields";
import type { ConsoleDraft, SettingValue } from "./console-draft";

interface Props {
  settings: readonly DriverSetting[];
  values: ConsoleDraft["settings"];
  onChange(values: ConsoleDraft["settings"]): void;
}

/** A driver's settings. Each choice is explained by itself, and the numbers and switches share one group. */
export function SettingFields({ settings, values, onChange }: Props) {
  const field = (setting: DriverSetting) => (
    <SettingField
      key={setting.field}
      setting={setting}
      value={values[setting.field]}
      onChange={(value) => onChange({ ...values, [setting.field]: value })}
    />
  );
  const hintOf = ({ field, choices, hint }: DriverSetting) =>
    choices.find(({ value }) => value === values[field])?.hint || hint;
  const rest = settings.filter(({ kind }) => kind !== "choice");
  return (
    <>
      {settings
        .filter(({ kind }) => kind === "choice")
        .map((setting) => (
          <FieldGroup key={setting.field} hint={hintOf(setting)}>
            {field(setting)}
          </FieldGroup>
        ))}
      {rest.length > 0 && <FieldGroup hint={rest.map(hintOf).join(" ")}>{rest.map(field)}</FieldGroup>}
    </>
  );
}

function SettingField({
  setting: { kind, label, choices, min, max },
  value,
  onChange,
}: {
  setting: DriverSetting;
  value: SettingValue | undefined;
  onChange(value: SettingValue): void;
}) {
  if (kind === "switch") return <SwitchField label={label} checked={value === true} onChange={onChange} />;
  if (kind === "choice") {
    // By place, since a choice's value may be a number or null.
    return (
      <SelectField
        label={label}
        value={String(choices.findIndex((choice) => choice.value === value))}
        options={Object.fromEntries(choices.map((choice, place) => [place, choice.label]))}
        onChange={(place) => onChange(choices[Number(place)]?.value ?? null)}
      />
    );
  }
  return (
    <TextField
      label={label}
      type="number"
      inputMode="numeric"
      min={min ?? undefined}
      max={max ?? undefined}
      value={String(value ?? "")}
      onInput={onChange}
      required
    />
  );
}

import { ChevronsUpDown, Search } from "lucide-preact";
import type { ComponentChildren } from "preact";
import "./fields.css";

export function FieldGroup({ hint, children }: { hint?: string; children: ComponentChildren }) {
  return (
    <div>
      <div class="field-group">{children}</div>
      {hint && <p class="field-hint">{hint}</p>}
    </div>
  );
}

interface TextFieldProps {
  label: string;
  value: string;
  onInput(value: string): void;
  type?: "text" | "password" | "number";
  inputMode?: "decimal" | "numeric" | "url";
  placeholder?: string;
  maxLength?: number;
  min?: number;
  max?: number;
  required?: boolean;
  /** Takes the focus when its dialog opens on a device with a keyboard. */
  first?: boolean;
}

export function TextField({ label, onInput, first, type = "text", ...input }: TextFieldProps) {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        {...input}
        type={type as "text"}
        data-first={first}
        autocomplete="off"
        autocapitalize={input.inputMode ? "off" : "sentences"}
        spellcheck={false}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

/** The name that something must have, as long as the server allows. */
export function NameField(field: Pick<TextFieldProps, "value" | "placeholder" | "onInput">) {
  return <TextField label="Name" maxLength={200} required first {...field} />;
}

/** The options of a choice among named things, after one that stands for none of them and whose value is "". */
export function optionsOf(none: string, entries: readonly { id: string; name: string }[]): Record<string, string> {
  return Object.fromEntries([["", none], ...entries.map(({ id, name }) => [id, name])]);
}

interface SelectFieldProps<T extends string> {
  label: string;
  value: T;
  options: Record<T, string>;
  disabled?: boolean;
  onChange(value: T): void;
}

export function SelectField<T extends string>({ label, value, options, disabled, onChange }: SelectFieldProps<T>) {
  return (
    <label class="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.value as T)}
      >
        {Object.entries<string>(options).map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
      {!disabled && <ChevronsUpDown size={16} />}
    </label>
  );
}

interface SwitchProps {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function SwitchField({ label, checked, onChange }: SwitchProps) {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="checkbox"
        role="switch"
        class="switch"
        checked={checked}
        aria-checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    </label>
  );
}

export function SearchField({ label, value, onInput }: Pick<TextFieldProps, "label" | "value" | "onInput">) {
  return (
    <label class="search-field">
      <Search size={18} />
      <input
        type="search"
        aria-label={label}
        placeholder="Search"
        data-first
        autocomplete="off"
        spellcheck={false}
        value={value}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

import { hexOf, NAMED_COLORS } from "../model/colors";
import "./objects.css";

export function ColorField({ value, onChange }: { value: string; onChange(color: string): void }) {
  const custom = !(value in NAMED_COLORS);
  return (
    <fieldset class="color-field" aria-label="Colour">
      {Object.entries(NAMED_COLORS).map(([name, hex]) => (
        <input
          key={name}
          type="radio"
          name="color"
          aria-label={name}
          title={name}
          style={{ color: hex }}
          checked={value === name}
          onChange={() => onChange(name)}
        />
      ))}
      <label class={custom ? "custom-color chosen" : "custom-color"} style={{ color: hexOf(value) }}>
        <input
          type="color"
          aria-label="Custom colour"
          title="Custom colour"
          value={hexOf(value)}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      </label>
    </fieldset>
  );
}

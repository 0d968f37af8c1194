import type { ObjectType } from "../api/types";
import { OBJECT_TYPES, TYPE_NAMES } from "../model/catalog";
import "./objects.css";

interface Props {
  value: ObjectType | undefined;
  onChange(type: ObjectType | undefined): void;
}

export function TypeFilter({ value, onChange }: Props) {
  return (
    <fieldset class="type-filter" aria-label="Filter by type">
      {[undefined, ...OBJECT_TYPES].map((type) => (
        <button
          key={type ?? "all"}
          type="button"
          aria-pressed={type === value}
          onClick={() => onChange(type === value ? undefined : type)}
        >
          {type ? TYPE_NAMES[type] : "All"}
        </button>
      ))}
    </fieldset>
  );
}

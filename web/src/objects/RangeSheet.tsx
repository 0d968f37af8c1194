import { useState } from "preact/hooks";
import { objectsApi } from "../api/client";
import { TYPE_NAMES } from "../model/catalog";
import type { ObjectRange } from "../model/reference";
import { countMissing } from "../model/search";
import type { OpenShow } from "../session/open-show";
import { FormSheet } from "../ui/FormSheet";
import { FieldGroup, SelectField, TextField } from "../ui/fields";
import { type Look, LookFields } from "./LookFields";

const MAX_RANGE = 1000;
const WHOLE_NUMBER = { type: "number", inputMode: "numeric", min: 1, max: 99_999, required: true } as const;

export function RangeSheet({ show, initial, onClose }: { show: OpenShow; initial: ObjectRange; onClose(): void }) {
  const [type, setType] = useState(initial.type);
  const [from, setFrom] = useState(`${initial.from}`);
  const [to, setTo] = useState(`${initial.to}`);
  const [look, setLook] = useState<Look>({ color: "gray", outlined: false });
  const range = { type, from: Number(from), to: Number(to) };

  function outcome(): string {
    const size = range.to - range.from + 1;
    if (![range.from, size].every((count) => Number.isInteger(count) && count >= 1) || size > MAX_RANGE) {
      return "Whole numbers in rising order, up to 1,000 at a time.";
    }
    const missing = countMissing(show.sortedObjects.value, { kind: "range", ...range });
    const kept = missing < size ? ` Leaves ${size - missing} that the show already has.` : "";
    return `Adds ${missing} ${missing === 1 ? "object" : "objects"}.${kept}`;
  }

  const create = () => objectsApi.createRange({ showId: show.id, ...range, ...look });

  return (
    <FormSheet title="New Range" submitLabel="Add" onSubmit={create} onClose={onClose}>
      <FieldGroup hint={outcome()}>
        <SelectField label="Type" value={type} options={TYPE_NAMES} onChange={setType} />
        <TextField label="From" {...WHOLE_NUMBER} value={from} onInput={setFrom} />
        <TextField label="To" {...WHOLE_NUMBER} value={to} onInput={setTo} first />
      </FieldGroup>
      <LookFields look={look} onChange={(fields) => setLook({ ...look, ...fields })} />
    </FormSheet>
  );
}

import { useState } from "preact/hooks";
import { titleOf } from "../model/catalog";
import { kindOf } from "../tiles/kinds";
import type { Tile } from "../tiles/tile";
import { FormSheet } from "../ui/FormSheet";
import { FieldGroup, SelectField, SwitchField } from "../ui/fields";
import type { EditMode } from "./edit-mode";

/** Shows the form that the tile's kind describes. */
export function TileSheet({ edit, tile }: { edit: EditMode; tile: Tile }) {
  const [answers, setAnswers] = useState<Record<string, string | boolean>>({});
  const { fields, hint, changes } = kindOf(tile).form(tile, edit.view.objects, answers);
  const save = async () => void edit.editor.apply([{ op: "update", id: tile.item.id, ...changes }]);
  return (
    <FormSheet title={titleOf(tile.object)} submitLabel="Save" onSubmit={save} onClose={() => edit.dismiss()}>
      <FieldGroup hint={hint}>
        {Object.entries(fields).map(([name, { label, value, options = {} }]) => {
          const onChange = (answer: string | boolean) => setAnswers((before) => ({ ...before, [name]: answer }));
          if (typeof value === "boolean")
            return <SwitchField key={name} label={label} checked={value} onChange={onChange} />;
          return <SelectField key={name} label={label} value={value} options={options} onChange={onChange} />;
        })}
      </FieldGroup>
    </FormSheet>
  );
}

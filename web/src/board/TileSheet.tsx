import { useState } from "preact/hooks";
import { changedFields } from "../api/patch";
import type { Action } from "../api/types";
import { canToggle } from "../drivers/support";
import { ACTION_NAMES, titleOf } from "../model/catalog";
import type { Tile } from "../tiles/tile";
import { FormSheet } from "../ui/FormSheet";
import { FieldGroup, SelectField, SwitchField } from "../ui/fields";
import type { EditMode } from "./edit-mode";

type Choice = Action | "toggle";

const TOGGLE_HINT =
  "The tile shows Go or Release, by what the console reports or else by the last command, and sends just that.";

export function TileSheet({ edit, tile: { item, object } }: { edit: EditMode; tile: Tile }) {
  const [choice, setChoice] = useState<Choice>(item.toggle && canToggle(object) ? "toggle" : item.action);
  const [confirm, setConfirm] = useState(item.confirm);
  const options = Object.fromEntries([
    ...Object.entries(ACTION_NAMES).filter(([action]) => edit.supports(object, action as Action)),
    ...(canToggle(object) ? [["toggle", "On/off"]] : []),
  ]) as Record<Choice, string>;

  async function save(): Promise<void> {
    const wanted = { action: choice === "toggle" ? "go" : choice, toggle: choice === "toggle", confirm };
    edit.editor.apply([{ op: "update", id: item.id, ...changedFields<typeof wanted>(item, wanted) }]);
  }

  return (
    <FormSheet title={titleOf(object)} submitLabel="Save" onSubmit={save} onClose={() => edit.dismiss()}>
      <FieldGroup hint={choice === "toggle" ? TOGGLE_HINT : undefined}>
        <SelectField label="A tap sends" value={choice} options={options} onChange={setChoice} />
        <SwitchField label="Ask before firing" checked={confirm} onChange={setConfirm} />
      </FieldGroup>
    </FormSheet>
  );
}

import { Copy, CopyPlus, Replace, Trash2, Zap } from "lucide-preact";
import type { Rect } from "../geometry/rect";
import type { OpenShow } from "../session/open-show";
import { kindOf, tileTitle } from "../tiles/kinds";
import { Menu } from "../ui/Menu";
import type { Anchor } from "../ui/Popover";
import type { EditMode } from "./edit-mode";
import { ObjectPicker } from "./ObjectPicker";
import { TileSheet } from "./TileSheet";

interface Props {
  show: OpenShow;
  edit: EditMode;
  anchorAt(cells: Rect): Anchor;
}

export function EditPrompt({ show, edit, anchorAt }: Props) {
  const prompt = edit.prompt.value;
  if (!prompt) return null;
  if (prompt.kind === "form") return <TileSheet edit={edit} tile={prompt.tile} />;
  const anchor = anchorAt(prompt.kind === "place" ? prompt.rect : prompt.tile.item);
  const dismiss = () => edit.dismiss();

  if (prompt.kind !== "menu") {
    return (
      <ObjectPicker
        show={show}
        anchor={anchor}
        capacity={edit.capacity}
        onPick={(objects) => edit.pick(objects)}
        onCancel={dismiss}
      />
    );
  }
  return (
    <Menu
      anchor={anchor}
      label={tileTitle(prompt.tile)}
      placement="bottom"
      passive
      onClose={dismiss}
      entries={[
        { label: "Reassign", icon: Replace, run: () => edit.askToReassign(prompt.tile) },
        { label: kindOf(prompt.tile).formName, icon: Zap, run: () => edit.openForm(prompt.tile) },
        { label: "Duplicate", icon: CopyPlus, run: () => edit.arranger.duplicate() },
        { label: "Copy", icon: Copy, run: () => edit.arranger.copy() },
        { label: "Remove", icon: Trash2, destructive: true, run: () => edit.arranger.remove() },
      ]}
    />
  );
}

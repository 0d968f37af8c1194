import { useState } from "preact/hooks";
import { boardsApi } from "../api/client";
import type { NewDevice, Role, Show } from "../api/types";
import { FormSheet } from "../ui/FormSheet";
import { FieldGroup, NameField, optionsOf, SelectField, SwitchField } from "../ui/fields";
import { useLoaded } from "../ui/use-loaded";

export const ROLE_NAMES: Record<Role, string> = {
  viewer: "Viewer",
  operator: "Operator",
  editor: "Editor",
  admin: "Admin",
};
const ROLE_HINTS: Record<Role, string> = {
  viewer: "Watches, and fires nothing.",
  operator: "Fires tiles, and edits nothing.",
  editor: "Fires tiles, and changes objects and boards.",
  admin: "Also manages shows and consoles, and unless held to a show, devices and webhooks.",
};

interface Props {
  shows: readonly Show[];
  onAdd(device: NewDevice): Promise<unknown>;
  onClose(): void;
}

export function NewDeviceSheet({ shows, onAdd, onClose }: Props) {
  const [name, setName] = useState("");
  const [role, setRole] = useState<Role>("operator");
  const [scope, setScope] = useState<Pick<NewDevice, "showId" | "boardIds" | "kioskBoardId">>({});
  return (
    <FormSheet title="New Device" submitLabel="Add" onSubmit={() => onAdd({ name, role, ...scope })} onClose={onClose}>
      <FieldGroup hint={ROLE_HINTS[role]}>
        <NameField placeholder="Bar panel" value={name} onInput={setName} />
        <SelectField<Role> label="Role" value={role} options={ROLE_NAMES} onChange={setRole} />
      </FieldGroup>
      <FieldGroup>
        <SelectField
          label="Show"
          value={scope.showId ?? ""}
          options={optionsOf("All shows", shows)}
          onChange={(id) => setScope({ showId: id || undefined })}
        />
      </FieldGroup>
      {scope.showId && (
        <BoardFields
          key={scope.showId}
          showId={scope.showId}
          scope={scope}
          onChange={(fields) => setScope({ ...scope, ...fields })}
        />
      )}
    </FormSheet>
  );
}

type BoardScope = Pick<NewDevice, "boardIds" | "kioskBoardId">;

function BoardFields({
  showId,
  scope: { boardIds = [], kioskBoardId },
  onChange,
}: {
  showId: string;
  scope: BoardScope;
  onChange(fields: BoardScope): void;
}) {
  const { value: boards = [] } = useLoaded(() => boardsApi.list(showId));

  function tick(id: string, on: boolean): void {
    const ticked = on ? [...boardIds, id] : boardIds.filter((other) => other !== id);
    const keepsKiosk = ticked.length === 0 || ticked.some((other) => other === kioskBoardId);
    onChange({ boardIds: ticked.length > 0 ? ticked : undefined, kioskBoardId: keepsKiosk ? kioskBoardId : undefined });
  }

  return (
    <>
      <FieldGroup hint="With boards chosen, it sees only those and can fire only what is on them.">
        {boards.map(({ id, name }) => (
          <SwitchField key={id} label={name} checked={boardIds.includes(id)} onChange={(on) => tick(id, on)} />
        ))}
      </FieldGroup>
      <FieldGroup hint="A kiosk opens straight on that board, in Play mode.">
        <SelectField
          label="Kiosk"
          value={kioskBoardId ?? ""}
          options={optionsOf(
            "Off",
            boards.filter(({ id }) => boardIds.length === 0 || boardIds.includes(id)),
          )}
          onChange={(id) => onChange({ kioskBoardId: id || undefined })}
        />
      </FieldGroup>
    </>
  );
}

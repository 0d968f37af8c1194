import { Copy, Drama, Ellipsis, FileDown, Lock, LockOpen, Pencil } from "lucide-preact";
import { useState } from "preact/hooks";
import { showsApi } from "../api/client";
import { messageOf } from "../api/error";
import type { Show } from "../api/types";
import { filesApi } from "../files/transfer";
import { can, isRestrictedToBoards, isVenueAdmin } from "../session/access";
import { links } from "../session/route";
import { EntryActions } from "../ui/EntryActions";
import { IconButton } from "../ui/IconButton";
import { Menu, type MenuEntry } from "../ui/Menu";
import { NameSheet } from "../ui/NameSheet";
import { showToast } from "../ui/toast";

interface Props {
  show: Show;
  onDuplicate(): void;
  onChanged(): void;
}

/** A show in the list, with what this device may do to it. */
export function ShowRow({ show: { id, name, locked }, onDuplicate, onChanged }: Props) {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const [renaming, setRenaming] = useState(false);
  const rename = (newName: string) => showsApi.rename(id, newName).then(onChanged);
  const toggleLock = () =>
    showsApi
      .setLocked(id, !locked)
      .then(onChanged, (failure) => showToast(messageOf(failure), locked ? "Still locked" : "Not locked"));
  const removable = isVenueAdmin() && !locked;
  const entries: MenuEntry[] = [];
  if (can("admin") && !locked && !removable)
    entries.push({ label: "Rename", icon: Pencil, run: () => setRenaming(true) });
  if (isVenueAdmin()) entries.push({ label: "Duplicate", icon: Copy, run: onDuplicate });
  if (!isRestrictedToBoards())
    entries.push({ label: "Export Show File", icon: FileDown, run: () => filesApi.exportShow(id) });
  if (can("admin"))
    entries.push({ label: locked ? "Unlock Show" : "Lock Show", icon: locked ? LockOpen : Lock, run: toggleLock });

  return (
    <>
      <a class="row" href={links.show(id)}>
        <span class="row-icon">
          <Drama size={22} />
        </span>
        <span class="row-title one-line">{name}</span>
        {locked && <span class="row-detail">Locked</span>}
      </a>
      {removable ? (
        <EntryActions
          noun="Show"
          name={name}
          consequence="Its objects, boards and consoles are deleted too, on every device. This cannot be undone."
          more={entries}
          onRename={rename}
          onDelete={() => showsApi.delete(id).then(onChanged)}
        />
      ) : (
        entries.length > 0 && <IconButton icon={Ellipsis} label={`More for ${name}`} onClick={setAnchor} />
      )}
      {anchor && <Menu anchor={anchor} label={name} entries={entries} onClose={() => setAnchor(undefined)} />}
      {renaming && (
        <NameSheet
          title="Rename Show"
          submitLabel="Rename"
          initialName={name}
          onSubmit={rename}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}

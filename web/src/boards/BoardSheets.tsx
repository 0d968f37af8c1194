import { Copy, Link, Ruler } from "lucide-preact";
import { useRef, useState } from "preact/hooks";
import { boardsApi } from "../api/client";
import type { BoardRecord } from "../api/types";
import { isRestrictedToBoards } from "../session/access";
import type { OpenShow } from "../session/open-show";
import { links } from "../session/route";
import { FormSheet } from "../ui/FormSheet";
import { FieldGroup, SelectField } from "../ui/fields";
import type { MenuEntry } from "../ui/Menu";
import { Modal } from "../ui/Modal";
import { NameSheet } from "../ui/NameSheet";
import { copyName } from "../ui/names";
import "./boards.css";

interface Props {
  show: OpenShow;
  board: BoardRecord;
  onClose(): void;
}

const SHEETS = [
  { label: "Duplicate", icon: Copy, Sheet: DuplicateSheet },
  { label: "Board Link", icon: Link, Sheet: LinkSheet },
  { label: "Board Settings", icon: Ruler, Sheet: SettingsSheet },
];

export function mayManage(show: OpenShow): boolean {
  return show.editable && !isRestrictedToBoards();
}

/** What both the list and the open board's title offer: menu entries, and the sheet that one of them has opened. */
export function useBoardSheets(show: OpenShow, board: BoardRecord) {
  const [open, setOpen] = useState<(typeof SHEETS)[number]>();
  const entries: MenuEntry[] = SHEETS.filter(({ Sheet }) => Sheet === LinkSheet || mayManage(show)).map((sheet) => ({
    ...sheet,
    run: () => setOpen(sheet),
  }));
  return { entries, sheet: open && <open.Sheet show={show} board={board} onClose={() => setOpen(undefined)} /> };
}

function DuplicateSheet({ show, board, onClose }: Props) {
  const { boards } = show.store;
  async function duplicate(name: string): Promise<void> {
    // The server copies what it has, which would leave out tiles that this device shows.
    if (show.edits.delayed.value) throw new Error("This device has edits waiting. Duplicate once they are saved.");
    const { items: _items, ...copy } = await boardsApi.duplicate(board.id, name);
    boards.merge([copy]);
    location.hash = links.show(show.id);
  }
  return (
    <NameSheet
      title="Duplicate Board"
      submitLabel="Duplicate"
      initialName={copyName(board.name, [...boards.byId.values()])}
      onSubmit={duplicate}
      onClose={onClose}
    />
  );
}

function SettingsSheet({ show, board, onClose }: Props) {
  const [chosen, setChosen] = useState<string>();
  async function save(): Promise<void> {
    if (chosen) show.store.boards.merge([await boardsApi.change(board.id, { minItemSize: chosen === "1" ? 1 : 2 })]);
  }
  return (
    <FormSheet title="Board Settings" submitLabel="Save" onSubmit={save} onClose={onClose}>
      <FieldGroup hint="In grid units. Tiles that are already smaller stay as they are until they are resized.">
        <SelectField
          label="Smallest tile"
          value={chosen ?? (board.minItemSize === 1 ? "1" : "2")}
          options={{ 1: "1 × 1", 2: "2 × 2" }}
          onChange={setChosen}
        />
      </FieldGroup>
    </FormSheet>
  );
}

function LinkSheet({ show, board, onClose }: Props) {
  const field = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<boolean>();
  function copy(): void {
    field.current?.focus();
    field.current?.setSelectionRange(0, field.current.value.length);
    // The clipboard API is missing on plain http.
    setCopied(document.execCommand("copy"));
  }
  return (
    <Modal kind="alert" label="Board Link" onClose={onClose}>
      <h2>Link to “{board.name}”</h2>
      <p>It opens this board on any device that is signed in.</p>
      <textarea
        ref={field}
        class="board-link"
        aria-label="Link"
        rows={4}
        readOnly
        value={`${location.origin}/${links.board(show.id, board.id)}`}
      />
      {copied === false && <p role="alert">This browser would not copy it. The link is selected: copy it by hand.</p>}
      <div class="alert-buttons">
        <button type="button" class="button" onClick={onClose}>
          Done
        </button>
        <button type="button" class="button primary" aria-live="polite" onClick={copy}>
          {copied ? "Copied" : "Copy"}
        </button>
      </div>
    </Modal>
  );
}

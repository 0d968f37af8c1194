import { randomUUID } from "node:crypto";
import type { Api } from "../../support/api";
import type { Board, Item, NewConsole, NewObject, Op, Transport } from "../../support/model";
import type { Desks } from "../support/desks";
import { named } from "../support/taps";

export const DESKS: Record<string, Transport> = {
  "Main desk": "udp",
  "Main spare": "udp",
  Wing: "tcp-slip",
  Studio: "tcp-length",
  "Studio spare": "tcp-length",
  "Media server": "udp",
  "Slow desk": "udp",
};

export interface RecordedShow {
  id: string;
  /** The board that the browser edits. */
  stage: Board;
  /** The board that a panel is restricted to. */
  foyer: Board;
  /** The edit that filled the foyer. */
  foyerEdit: { editId: string; ops: Op[] };
  deletedObjectId: string;
}

/** A show with one of everything. When a release can store something new, add it here before recording that release. */
export async function buildShow(api: Api, desks: Desks): Promise<RecordedShow> {
  const { id } = await api.createShow("Hamlet, «Übertitel» 照明");
  await addConsoles(api, id, desks);
  await addObjects(api, id);
  const objects = await api.objects(id);
  const tile = (name: string, x: number, y: number, options: Partial<Item> = {}): Op => {
    return { op: "add", id: randomUUID(), objectId: named(objects, name).id, x, y, width: 2, height: 2, ...options };
  };

  const stage = await api.createBoard(id, "Stage");
  await api.edit(stage.id, [
    tile("Walk-in", -3, -1),
    tile("Main", 1, -1, { toggle: true }),
    tile("Storm", -8, -5, { confirm: true, width: 3 }),
    tile("Storm", -4, -5, { action: "halt", height: 1 }),
    tile("Storm", -1, -5, { action: "resume" }),
    tile("Preset", 2, -5, { action: "release", confirm: true }),
    tile("Cut", 5, -5),
  ]);
  await api.call("PUT", `/boards/${stage.id}/viewport`, { panX: 0, panY: 0, zoom: 1 });

  const foyer = await api.createBoard(id, "Foyer");
  const foyerEdit = { editId: randomUUID(), ops: [tile("Walk-in", -1_000_000, 7, { toggle: true })] };
  await api.edit(foyer.id, foyerEdit.ops, foyerEdit.editId);
  await api.call("PATCH", `/boards/${foyer.id}`, { minItemSize: 2 });
  await api.call("PUT", `/boards/${foyer.id}/viewport`, { panX: -999_998.5, panY: 7.25, zoom: 1.5 });

  await api.delete(`/boards/${(await api.createBoard(id, "Scrapped")).id}`);
  const deletedObjectId = named(objects, "Cut").id;
  await api.delete(`/objects/${deletedObjectId}`);
  return { id, stage, foyer, foyerEdit, deletedObjectId };
}

export async function buildLockedShow(api: Api): Promise<Board> {
  const { id } = await api.createShow("Locked");
  const board = await api.createBoard(id, "Only");
  await api.place(board.id, (await api.createObject(id, { type: "scene", number: 1 })).id);
  await api.call("PATCH", `/shows/${id}`, { locked: true });
  return board;
}

async function addConsoles(api: Api, showId: string, desks: Desks): Promise<void> {
  const add = (name: string, settings: Partial<NewConsole> & { clearCommandLine?: boolean } = {}) => {
    const { port, transport } = desks.named(name);
    return api.createConsole(showId, { name, host: "127.0.0.1", port, transport, ...settings });
  };
  const main = await add("Main desk", { dialect: "address", listenPort: desks.named("Main desk").listenPort });
  await add("Main spare", { backupFor: main.id, enabled: false });
  await add("Wing", { dialect: "argument", keyGapMs: 0, clearCommandLine: false });
  const studio = await add("Studio");
  const spare = await add("Studio spare", { backupFor: studio.id, enabled: false, keyGapMs: 3 });
  await api.call("POST", `/consoles/${spare.id}/switch-over`);
  await add("Media server", { aimedOnly: true });
  await add("Slow desk", { aimedOnly: true, keyGapMs: 50 });
  await api.createConsole(showId, { name: "Simulator", virtual: true });
}

async function addObjects(api: Api, showId: string): Promise<void> {
  const consoles = await api.consoles(showId);
  const at = (name: string) => [named(consoles, name).id];
  const add = async (name: string, object: NewObject) => (await api.createObject(showId, { name, ...object })).id;
  await add("Spots", { type: "group", number: 12, color: "red", outlined: true });
  await add("Half", { type: "intensity", number: 2, color: "gray" });
  await add("Centre", { type: "position", number: "3.5", color: "yellow" });
  await add("Rosé", { type: "colour", number: 4, color: "#ff66aa" });
  await add("Narrow", { type: "beam", number: 5, color: "purple" });
  await add('Chase "A" \\ B', { type: "effect", number: 60, color: "pink" });
  await add("Rig", { type: "plot", number: 7 });
  const main = await add("Main", { type: "list", number: 14, color: "green" });
  await api.call("PATCH", `/objects/${main}`, { number: 15 });
  const storm = await add("Storm", { type: "list", number: 15, cue: "2", color: "blue" });
  await add("Dawn", { type: "list", number: 15, cue: "10" });
  await add("Point cue", { type: "list", number: 15, cue: "2.5" });
  const walkIn = await add("Walk-in", { type: "scene", number: 4, color: "orange" });
  const haze = await add("Haze", { type: "macro", number: 9 });
  await add("Cut", { type: "scene", number: 99 });
  await add("Preset", { type: "batch", number: 1, members: [walkIn, storm, haze] });
  await add("Master", { type: "batch", number: 2, master: 12 });
  await add("Empty", { type: "batch", number: 3 });
  await add("Studio only", { type: "scene", number: 5, consoleIds: at("Studio") });
  await add("Long plot", { type: "plot", number: "12345.6789", consoleIds: at("Slow desk") });
  const args = [
    { type: "i", value: -3 },
    { type: "f", value: 0.25 },
    { type: "s", value: "Entrée" },
    { type: "T" },
    { type: "F" },
  ];
  const messages = [
    { address: "/cue/1/start", args: [] },
    { address: "/layer/2", args },
  ];
  await add("Video", { type: "macro", number: 20, messages, consoleIds: at("Media server") });
  await add("Bell", { type: "macro", number: 21, messages: [{ address: "/bell", args: [{ type: "i", value: 1 }] }] });
}

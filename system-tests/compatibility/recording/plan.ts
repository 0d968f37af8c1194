import { ACTIONS, type Action, type Board } from "../../support/model";
import { ADMIN, type Request } from "../support/requests";
import type { PlannedTap } from "../support/taps";
import type { RecordedShow } from "./show";

export const [OPERATOR, PANEL, EDITOR, VIEWER, REVOKED] = ["Operator", "Panel", "Editor", "Viewer", "Revoked"] as const;

const tap = (object: string, action?: Action, device?: string): PlannedTap => ({
  route: "object",
  object,
  action,
  device,
});

const SELECTIONS = ["Spots", "Half", "Centre", "Rosé", "Narrow", 'Chase "A" \\ B', "Rig"];

/** Only taps whose result is right belong here, since a later release may correct a wrong one. */
export const TAPS: PlannedTap[] = [
  ...SELECTIONS.map((object) => tap(object)),
  ...ACTIONS.map((action) => tap("Main", action)),
  ...["Walk-in", "Haze", "Preset"].flatMap((object) => [tap(object), tap(object, "halt"), tap(object, "release")]),
  ...["Storm", "Dawn", "Point cue", "Master", "Empty", "Studio only", "Video", "Bell"].map((object) => tap(object)),
  tap("Storm", "release"),
  tap("Master", "halt"),
  tap("Spots", "release"),
  { route: "by-name", object: "Storm" },
  { route: "test", console: "Main desk" },
  { route: "release-all" },
  tap("Main", "go", OPERATOR),
  tap("Walk-in", "go", PANEL),
  tap("Walk-in", "halt", PANEL),
  tap("Main", "go", PANEL),
  tap("Main", "go", VIEWER),
  tap("Main", "go", REVOKED),
];

/** The paths that together give all that is stored. */
export function recordPaths(show: RecordedShow, locked: Board, webhookId: string): string[] {
  return [
    ...["/shows", "/devices", "/webhooks", `/webhooks/${webhookId}/deliveries`, "/triggers/retention"],
    ...[show.id, locked.showId].flatMap((id) => [
      ...["objects", "boards", "consoles", "triggers"].map((kind) => `/${kind}?showId=${id}`),
      `/sync/shows/${id}`,
    ]),
    ...[show.stage, show.foyer, locked].map(({ id }) => `/boards/${id}`),
  ];
}

/** Requests that change nothing, and show that tokens, the lock, a deletion and an edit's id are still in force. */
export function requests(show: RecordedShow, locked: Board): Request[] {
  return [
    ...[OPERATOR, PANEL, EDITOR, VIEWER, REVOKED].flatMap((device): Request[] => [
      { device, method: "GET", path: "/session" },
      { device, method: "GET", path: `/shows/${locked.showId}` },
      { device, method: "GET", path: `/boards?showId=${show.id}` },
      { device, method: "GET", path: `/triggers?showId=${locked.showId}` },
    ]),
    { device: ADMIN, method: "PATCH", path: `/shows/${locked.showId}`, body: { name: "Renamed" } },
    { device: ADMIN, method: "PATCH", path: `/boards/${locked.id}`, body: { name: "Renamed" } },
    { device: ADMIN, method: "GET", path: `/objects/${show.deletedObjectId}` },
    { device: ADMIN, method: "POST", path: `/boards/${show.foyer.id}/edits`, body: show.foyerEdit },
  ];
}

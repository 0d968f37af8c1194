import { changedFields } from "../api/patch";
import type { Action } from "../api/types";
import { defaultDriver } from "../drivers/drivers";
import { canToggle, supports } from "../drivers/support";
import { ACTION_NAMES, hasOff, referenceOf, titleOf } from "../model/catalog";
import { ON_OFF_UNKNOWN } from "../triggers/outcome";
import { drawState } from "./state-symbol";
import { isOn, type Tile, tileState } from "./tile";
import type { TileKind } from "./tile-kind";

const TOGGLE_HINT =
  "The tile shows Go or Release, by what the console reports or else by the last command, and sends just that.";

/** A tile that fires its object once, when a finger lifts from it in place. */
export const tapTile: TileKind = {
  label(tile) {
    // The action comes before the name, because a small tile has room for nothing else. A plain Go goes without saying.
    const lead = nextAction(tile) === "go" && !toggles(tile) ? undefined : ACTION_NAMES[nextAction(tile)];
    return { lead, title: titleOf(tile.object), caption: captionOf(tile) };
  },

  draw: drawState,

  describe(tile) {
    const state = tileState(tile);
    return [captionOf(tile), state?.is, state?.assumed && "assumed"].filter(Boolean).join(", ");
  },

  touch: (tile, play) => ({
    lift(time) {
      const fire = (madeAt: number) => play.fire(tile, nextAction(tile), madeAt);
      if (tile.item.toggle && !defaultDriver()) play.refuse(tile, ON_OFF_UNKNOWN);
      else if (tile.item.confirm) play.askFirst(tile, fire);
      else fire(time);
    },
  }),

  formName: "Action",

  form({ item, object }, objects, answers: { sends?: Action | "toggle"; confirm?: boolean }) {
    const { sends = item.toggle && canToggle(object) ? "toggle" : item.action, confirm = item.confirm } = answers;
    const options = Object.fromEntries([
      ...Object.entries(ACTION_NAMES).filter(([action]) => supports(object, action as Action, objects)),
      ...(canToggle(object) ? [["toggle", "On/off"] as const] : []),
    ]);
    const wanted = { action: sends === "toggle" ? "go" : sends, toggle: sends === "toggle", confirm };
    return {
      fields: {
        sends: { label: "A tap sends", value: sends, options },
        confirm: { label: "Ask before firing", value: confirm },
      },
      hint: wanted.toggle ? TOGGLE_HINT : undefined,
      changes: changedFields<typeof wanted>(item, wanted),
    };
  },

  reassign: ({ item }, object, objects) => ({
    ...(!supports(object, item.action, objects) && { action: "go" }),
    ...(item.toggle && !canToggle(object) && { toggle: false }),
  }),
};

function toggles({ item, object, reports }: Tile): boolean {
  return item.toggle && reports !== undefined && hasOff(object);
}

/** What a tap on the tile, as it now looks, sends. */
function nextAction(tile: Tile): Action {
  if (!toggles(tile)) return tile.item.action;
  return isOn(tile) ? "release" : "go";
}

function captionOf({ object, playback }: Tile): string | undefined {
  if (object.cue === null && playback?.reported && playback.cue) return `In cue ${playback.cue}`;
  return object.name ? referenceOf(object) : undefined;
}

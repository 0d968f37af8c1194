import { setTimeout as sleep } from "node:timers/promises";
import type { Item } from "../support/model";
import { Random } from "../support/random";
import type { Audience } from "./audience";
import type { Write } from "./results";
import type { Stage } from "./stage";

const random = new Random(2);
let edited = 0;

/** Moves a tile at random times, `perSecond` on average, without waiting for answers. Gives the time to each device. */
export async function timeEdits(stage: Stage, audience: Audience, count: number, perSecond: number): Promise<number[]> {
  const seen: Promise<number[]>[] = [];
  for (let due = performance.now(); seen.length < count; due += random.between(500, 1500) / perSecond) {
    await sleep(Math.max(0, due - performance.now()));
    // A prime stride spreads the edits over the board, and comes back to a tile only after all the others.
    const tile = stage.tiles[(edited++ * 7919) % stage.tiles.length] as Item;
    tile.x ^= 1;
    const seeing = audience.seeing(tile.id, Math.min(due, performance.now()));
    // A refused edit is never seen, and counts as lost.
    stage.api.edit(stage.boardId, [{ op: "update", id: tile.id, x: tile.x }]).catch(console.error);
    seen.push(seeing);
  }
  return (await Promise.all(seen)).flat();
}

/** From asking to delete an object until its tiles have gone from every device. */
export async function timeDeletion(stage: Stage, audience: Audience, tileCount: number): Promise<number> {
  const scene = await stage.api.createObject(stage.showId, { type: "scene", number: 1 });
  const tiles = await stage.place(tileCount, () => scene.id);
  await timeEdits(stage, audience, 1, 1);
  const since = performance.now();
  const gone = Promise.all(tiles.map(({ id }) => audience.seeing(id, since)));
  await stage.api.delete(`/objects/${scene.id}`);
  return Math.max(...(await gone).flat());
}

/** Gives two writes to time, by name. Each takes a count that never repeats, and tells whether it is in force. */
export async function writesOn(stage: Stage): Promise<Record<Write, (count: number) => Promise<boolean>>> {
  const { api, showId, boardId, tiles } = stage;
  const scene = await api.createObject(showId, { type: "scene", number: 1 });
  const tile = tiles[0] as Item;
  return {
    Renumbering: async (count) =>
      !("inForce" in (await api.call<object>("PATCH", `/objects/${scene.id}`, { number: count + 2 }))),
    "Moving a tile": async (count) => {
      await api.edit(boardId, [{ op: "update", id: tile.id, x: (count + 1) % 2 }]);
      return true;
    },
  };
}

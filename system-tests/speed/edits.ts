import { setTimeout as sleep } from "node:timers/promises";
import type { Item } from "../support/model";
import { Random } from "../support/random";
import type { Audience } from "./audience";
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

/** From asking to renumber a scene until the answer, which waits for the change to be in force. One that is not is lost. */
export async function timeChanges(stage: Stage, count: number): Promise<number[]> {
  const scene = await stage.api.createObject(stage.showId, { type: "scene", number: 2 });
  const times: number[] = [];
  while (times.length < count) {
    await sleep(random.between(50, 150));
    const since = performance.now();
    const answer = await stage.api.call<object>("PATCH", `/objects/${scene.id}`, { number: times.length + 3 });
    times.push("inForce" in answer ? Number.NaN : performance.now() - since);
  }
  await stage.api.delete(`/objects/${scene.id}`);
  return times;
}

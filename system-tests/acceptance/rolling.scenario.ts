import { setTimeout as sleep } from "node:timers/promises";
import { Follower } from "../faults/follower";
import { OPTIONS } from "./options";
import { REPLICATED } from "./platforms/installers";
import { expect, test } from "./support/test";

test.skip(OPTIONS.platform === "compose", "Compose runs one of each part, on fixed ports.");

test("two replicas of each part that allows it are rolled, and no edit fails", async ({ site, stage }) => {
  await site.install(2);
  const before = await site.lives(REPLICATED);
  expect(before.map(({ part }) => part).sort()).toEqual([...REPLICATED, ...REPLICATED].sort());

  const { showId, id: boardId } = stage.board;
  const { api } = await stage.api.addDevice({ role: "editor", showId });
  const scene = await api.createObject(showId, { type: "scene", number: 1 });
  const follower = new Follower(api, showId);
  const failures: string[] = [];
  let rolling: string | undefined = "nothing";

  /** No request is repeated, so each failure counts. Gives the number of turns. */
  async function keepAsking(request: (turn: number) => Promise<unknown>): Promise<number> {
    let turn = 0;
    for (; rolling; await sleep(100)) {
      await request(++turn).catch((failure) => failures.push(`rolling ${rolling}: ${failure} ${failure.cause ?? ""}`));
    }
    return turn;
  }
  const turns = Promise.all([
    keepAsking((turn) => api.place(boardId, scene.id, { x: (turn % 50) * 2, y: 20 + Math.floor(turn / 50) * 2 })),
    keepAsking((turn) => api.call("PATCH", `/objects/${scene.id}`, { name: `Take ${turn}` })),
    keepAsking(() => api.call("GET", "/session")),
  ]);
  try {
    for (const part of REPLICATED) {
      rolling = part;
      await site.platform.roll(part);
      await site.ready();
    }
    rolling = undefined;
    const [tiles, names] = await turns;
    console.log(`${tiles} board edits and ${names} object edits`);

    expect(failures).toEqual([]);
    expect(Math.min(tiles, names)).toBeGreaterThan(REPLICATED.length * 5);
    const after = await site.lives(REPLICATED);
    expect(
      after.filter(({ id }) => before.some((old) => old.id === id)),
      "pods that were not replaced",
    ).toEqual([]);
    expect((await api.board(boardId)).items).toHaveLength(tiles + 1);
    await expect.poll(() => follower.copy.tiles.length).toBe(tiles + 1);
    await expect.poll(() => follower.copy.objects).toContainEqual({ id: scene.id, name: `Take ${names}` });
    await stage.expectPanelFires();
  } finally {
    rolling = undefined;
    follower.socket.close();
  }
});

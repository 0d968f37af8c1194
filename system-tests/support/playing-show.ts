import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { addTiles, opened } from "./abuse";
import type { Api } from "./api";
import type { Hog } from "./hog";

export interface Performance {
  taps: number;
  heard: number;
  edits: number;
  /** Every tap that was not sent, and every edit that was not saved. */
  refusals: string[];
}

/**
 * A show with a device of its own, which taps ten times a second on the socket and edits all the while. Each tap says
 * when it was made, so one that the server would send late is refused instead. Gives what ends it.
 */
export async function playShow(admin: Api, hog: Hog): Promise<() => Promise<Performance>> {
  const show = await admin.createShow("The show that plays");
  const list = await admin.createObject(show.id, { type: "list", number: 1 });
  const board = await admin.createBoard(show.id, "Main");
  await admin.createConsole(show.id, hog.settings);
  const { api } = await admin.addDevice({ role: "editor", showId: show.id });
  const socket = await opened(api, "/triggers/live");
  const refusals: string[] = [];
  let [taps, answers, edits, playing] = [0, 0, 0, true];
  let serverAhead = Number.NEGATIVE_INFINITY;
  socket.on("message", (data) => {
    const frame = JSON.parse(`${data}`);
    if (frame.type === "tick") serverAhead = Math.max(serverAhead, frame.now - performance.now());
    if (frame.type !== "result") return;
    answers++;
    if (frame.outcome !== "sent") refusals.push(`tap: ${frame.detail}`);
  });
  while (!Number.isFinite(serverAhead)) await sleep(10);

  const tapping = setInterval(() => {
    taps++;
    const sentAt = serverAhead + performance.now();
    socket.send(JSON.stringify({ type: "trigger", triggerId: randomUUID(), objectId: list.id, sentAt }));
  }, 100).unref();
  const editing = (async () => {
    for (; playing; await sleep(200)) {
      const edit = { editId: randomUUID(), ops: addTiles(list.id, 1, edits++) };
      const answer = await api
        .send("POST", `/boards/${board.id}/edits`, edit)
        .catch((error) => ({ status: 0, text: `${error}` }));
      if (answer.status !== 200) refusals.push(`edit: ${answer.text}`);
    }
  })();

  return async () => {
    clearInterval(tapping);
    playing = false;
    await editing;
    while (answers < taps && socket.readyState === socket.OPEN) await sleep(10);
    socket.terminate();
    return { taps, heard: (await hog.take(taps - refusals.length)).length, edits, refusals };
  };
}

import { randomUUID } from "node:crypto";
import { expect } from "@playwright/test";
import type { Api } from "./api";
import { LiveSocket } from "./socket";

export const go = ({ id }: { id: string }, action = "go") => ({ type: "trigger", objectId: id, action });
export const releaseAll = ({ id }: { id: string }) => ({ type: "release-all", showId: id });

/** Writes the frames to one socket with no pause. Gives, in their order, "sent" or the code of each refusal. */
export async function burst(api: Api, ...frames: object[]): Promise<string[]> {
  const socket = await LiveSocket.open(api, "/triggers/live");
  try {
    await expect.poll(() => socket.received("tick").length, { intervals: [5] }).toBeGreaterThan(0);
    const ids = frames.map(() => randomUUID());
    for (const [n, frame] of frames.entries()) socket.send({ ...frame, triggerId: ids[n] });
    await expect.poll(() => socket.received("result").length, { intervals: [5] }).toBe(frames.length);
    const results = new Map(socket.received("result").map((result) => [result.triggerId, result]));
    return ids.map((id) => results.get(id)?.code ?? "sent");
  } finally {
    socket.close();
  }
}

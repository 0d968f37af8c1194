import { EventSource } from "eventsource";
import type { Api } from "./api";
import type { ShowObject } from "./model";
import { Receiver } from "./receiver";
import { test as base, expect } from "./test";

interface Fixtures {
  receiver: Receiver;
  /** A scene of `show`, which has a simulator to fire it on. */
  scene: ShowObject;
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from its first parameter.
  receiver: async ({}, use) => {
    const receiver = await Receiver.open();
    await use(receiver);
    receiver.down();
  },
  scene: async ({ api, show }, use) => {
    await api.createConsole(show.id, { name: "Simulator", virtual: true });
    const scene = await api.createObject(show.id, { type: "scene", number: 4, name: "Entrée" });
    await expect.poll(async () => (await api.send("POST", "/triggers", { objectId: scene.id })).status).toBe(200);
    await use(scene);
  },
});

/** Follows a show's triggers with a standard EventSource, which reconnects by itself. */
export async function openStream(api: Api, showId: string, lastEventId = "") {
  const events: MessageEvent<string>[] = [];
  let connection = new AbortController();
  const query = new URLSearchParams({ showId, lastEventId });
  const source = new EventSource(`${api.url}/api/v1/triggers/stream?${query}`, {
    fetch: async (url, init) => {
      connection = new AbortController();
      const response = await fetch(url, {
        ...init,
        headers: { ...init.headers, Authorization: `Bearer ${api.token}` },
      });
      const wire = new TransformStream<Uint8Array, Uint8Array>();
      response.body?.pipeTo(wire.writable, { signal: connection.signal }).catch(() => {});
      return new Response(wire.readable, response);
    },
  });
  source.addEventListener("message", (event) => events.push(event));
  await new Promise((opened, failed) => {
    source.onopen = opened;
    source.onerror = failed;
  });
  return {
    events,
    ids: (): string[] => events.map(({ data }) => JSON.parse(data).id),
    cut: () => connection.abort(new Error("The cable was pulled.")),
    close: () => source.close(),
  };
}

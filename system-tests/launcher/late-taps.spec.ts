import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Api } from "../support/api";
import { LiveSocket } from "../support/socket";
import { expect, test } from "../support/test";
import { behindTheDoor, postStamped, STALL_MS, trickle, whileFrozen } from "./stalls";

const EXPIRED = "409 expired";
const CONFLICT = "HTTP/1.1 409";
const QUICKLY = { intervals: [10], timeout: 30_000 };

// Each way to tap has a list of its own, so that a late packet says which way it came.
const WAYS = ["fresh", "frame", "on open", "by id", "by name", "stamped", "clock ahead"] as const;
type Way = (typeof WAYS)[number];
const numberOf = (way: Way) => WAYS.indexOf(way) + 1;
const FRESH_GO = `/hog/playback/go/0/${numberOf("fresh")} f 1.000000`;

/** A trigger socket that gives each tap's refusal code or outcome, and tells the server's time. */
async function openLine(api: Api) {
  const socket = await LiveSocket.open(api, "/triggers/live");
  return {
    close: () => socket.close(),
    async tap(fields: object): Promise<string | undefined> {
      const triggerId = randomUUID();
      const result = () => socket.received("result").find((frame) => frame.triggerId === triggerId);
      socket.send({ type: "trigger", triggerId, ...fields });
      await expect.poll(result, QUICKLY).toBeDefined();
      return result()?.code ?? result()?.outcome;
    },
    async serverClock(): Promise<() => number> {
      const seen = socket.received("tick").length;
      await expect.poll(() => socket.received("tick").length, QUICKLY).toBeGreaterThan(seen);
      const offset = (socket.received("tick").at(-1)?.now ?? 0) - performance.now();
      return () => Math.floor(performance.now() + offset);
    },
  };
}

test("a tap that waited for a stalled server never reaches the console", async ({ installation, desk }) => {
  await installation.start("--no-demo");
  const { api } = installation;
  const direct = behindTheDoor(installation);
  const show = await api.createShow();
  const { id: consoleId } = await api.createConsole(show.id, desk.settings);
  const lists = await Promise.all(
    WAYS.map((way) => api.createObject(show.id, { type: "list", number: numberOf(way) })),
  );
  const tapOn = (way: Way) => ({ objectId: lists[WAYS.indexOf(way)]?.id });
  const post = async (to: Api, path: string, body: object) =>
    (await to.sendOnce("POST", `/triggers${path}`, body)).outcome;
  for (const way of WAYS) await expect.poll(() => post(api, "", tapOn(way)), QUICKLY).toBe("200");
  await desk.take(WAYS.length);
  const line = await openLine(api);
  const serverNow = await line.serverClock();

  /** Taps without `sentAt` work again, and nothing else has reached the console. */
  async function expectOnlyFreshTaps(): Promise<void> {
    await expect.poll(() => line.tap(tapOn("fresh")), QUICKLY).toBe("sent");
    await expect.poll(() => post(api, "", tapOn("fresh")), QUICKLY).toBe("200");
    expect.soft(await desk.take(2)).toEqual([FRESH_GO, FRESH_GO]);
  }

  for (const [part, to] of [
    ["trigger-service", direct],
    ["front-door", api],
  ] as const) {
    await test.step(`${part} is frozen, and the taps have no sentAt`, async () => {
      const { frames, posts, stamped } = await whileFrozen(installation, part, async () => {
        const waiting = {
          frames: [
            line.tap(tapOn("frame")),
            openLine(api).then((late) => late.tap(tapOn("on open")).finally(late.close)),
          ],
          posts: [
            post(to, "", tapOn("by id")),
            post(to, "/by-name", { showId: show.id, type: "list", number: numberOf("by name") }),
            post(to, "/release-all", { showId: show.id }),
            post(to, "/test", { consoleId, list: 99 }),
          ],
          stamped: postStamped(to, tapOn("stamped"), Date.now() + 60_000),
        };
        await sleep(STALL_MS);
        return waiting;
      });
      expect.soft(await Promise.all(frames)).toEqual(["expired", "expired"]);
      expect.soft(await Promise.all(posts)).toEqual([EXPIRED, EXPIRED, EXPIRED, EXPIRED]);
      expect.soft(await stamped).toBe(CONFLICT);
      await expectOnlyFreshTaps();
    });

    await test.step(`${part} is frozen, and sentAt tells the old tap from the young`, async () => {
      // A slow machine may take the young taps' whole second to wake, and is then right to refuse them.
      await expect(async () => {
        await desk.take();
        const answers = await whileFrozen(installation, part, async () => {
          const old = line.tap({ ...tapOn("frame"), sentAt: serverNow() });
          await sleep(STALL_MS);
          const young = { ...tapOn("fresh"), sentAt: serverNow() };
          const all = [old, line.tap(young), post(to, "", young)];
          await sleep(50);
          return all;
        });
        const [old, ...young] = await Promise.all(answers);
        expect.soft(old).toBe("expired");
        expect(young).toEqual(["sent", "200"]);
      }).toPass({ timeout: 30_000 });
      expect.soft(await desk.take(2)).toEqual([FRESH_GO, FRESH_GO]);
    });
  }

  await test.step("a body trickles in", async () => {
    const answers = await Promise.all([api, direct].map((to) => trickle(to, tapOn("by id"))));
    expect.soft(answers).toEqual([CONFLICT, CONFLICT]);
    await expectOnlyFreshTaps();
  });

  await test.step("a device's clock runs ahead, which would hide the wait", async () => {
    const hasty = await openLine((await api.addDevice({ role: "operator" })).api);
    const ahead = (way: Way) => hasty.tap({ ...tapOn(way), sentAt: serverNow() + 950 });
    await expect.poll(() => ahead("fresh"), QUICKLY).toBe("sent");
    expect(await desk.take(1)).toEqual([FRESH_GO]);
    const [answer] = await whileFrozen(installation, "trigger-service", async () => {
      const waiting = [ahead("clock ahead")];
      await sleep(STALL_MS);
      return waiting;
    });
    expect.soft(await answer).toBe("expired");
    await expectOnlyFreshTaps();
    hasty.close();
  });
  line.close();
});

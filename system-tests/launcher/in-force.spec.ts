import { editOf, outcomeOfTap, sceneGo, tileOf, type Written, write, writeInForce } from "../support/in-force";
import type { Installation, Part } from "../support/installation";
import { expect, test } from "../support/test";
import { health, kill } from "./checks";

const NOT_IN_FORCE = { inForce: "false", body: { inForce: false } };

async function whileFrozen(installation: Installation, part: Part, work: () => Promise<void>): Promise<void> {
  const { pid } = installation.status.processes[part];
  process.kill(pid, "SIGSTOP");
  try {
    await work();
  } finally {
    process.kill(pid, "SIGCONT");
  }
}

async function untilInForce(repeat: () => Promise<Written<object>>): Promise<void> {
  await expect.poll(async () => (await repeat()).inForce).toBe("true");
}

test("with a part down a write succeeds and says that it is not in force, until it is", async ({
  installation,
  desk,
}) => {
  await installation.start("--no-demo");
  const { api } = installation;
  const show = await api.createShow();
  await api.createConsole(show.id, desk.settings);
  const scene = await api.createObject(show.id, { type: "scene", number: 99 });
  const board = await api.createBoard(show.id, "Panel");
  const panel = (await api.addDevice({ role: "operator", boardIds: [board.id] })).api;
  const renumber = (number: number) => write(api, "PATCH", `/objects/${scene.id}`, { number });
  const edits = `/boards/${board.id}/edits`;

  for (const [index, part] of (["kafka", "trigger-service"] as const).entries()) {
    await test.step(`${part} is frozen`, async () => {
      const number = index + 1;
      const tile = await api.place(board.id, scene.id);
      const removal = editOf({ op: "remove", id: tile.id });
      const device = await api.addDevice({ role: "operator" });
      await whileFrozen(installation, part, async () => {
        const [changed, removed, revoked] = await Promise.all([
          renumber(number),
          write(api, "POST", edits, removal),
          write(api, "DELETE", `/devices/${device.id}`),
        ]);
        expect(changed).toMatchObject({ inForce: "false", body: { number: `${number}`, inForce: false } });
        expect(removed).toMatchObject(NOT_IN_FORCE);
        expect(revoked.inForce).toBe("false");
        expect(await renumber(number), "a write that changes nothing").toEqual(changed);
        expect(await write(api, "POST", edits, removal), "a repeated edit").toEqual(removed);
      });

      await untilInForce(() => renumber(number));
      // Just after a stall, a tap with no `sentAt` cannot be shown to be fresh.
      let outcome = "";
      await expect(async () => {
        outcome = await outcomeOfTap(api, scene.id);
        expect(outcome).not.toBe("409 expired");
      }).toPass({ timeout: 30_000 });
      expect(outcome).toBe("200");
      await untilInForce(() => write(api, "POST", edits, removal));
      expect(await outcomeOfTap(panel, scene.id)).toBe("403 forbidden");
      expect(await desk.take(1)).toEqual([sceneGo(number)]);
      await expect.poll(async () => (await device.api.send("GET", "/triggers/retention")).status).toBe(401);
    });
  }

  await test.step("board-service is frozen, so a lock does not hold yet", async () => {
    const setLocked = (locked: boolean) => write(api, "PATCH", `/shows/${show.id}`, { locked });
    await whileFrozen(installation, "board-service", async () => {
      expect(await setLocked(true)).toMatchObject(NOT_IN_FORCE);
    });
    await untilInForce(() => setLocked(true));
    expect((await api.send("POST", edits, editOf(tileOf(scene.id)))).outcome).toBe("423 locked");
    await untilInForce(() => setLocked(false));
  });

  await test.step("trigger-service is frozen, so a show from a file cannot fire yet", async () => {
    const bare = await api.createShow();
    const file = await api.call<object>("GET", `/show-files/${bare.id}`);
    await whileFrozen(installation, "trigger-service", async () => {
      expect(await write(api, "POST", "/show-files", file)).toMatchObject(NOT_IN_FORCE);
    });
    await untilInForce(() => renumber(2));
  });

  await test.step("what was answered survives trigger-service's death, with Kafka unable to repeat it", async () => {
    const gone = await api.createObject(show.id, { type: "scene", number: 50 });
    const tile = await api.place(board.id, scene.id);
    const device = await api.addDevice({ role: "operator" });
    await Promise.all([
      writeInForce(api, "PATCH", `/objects/${scene.id}`, { number: 3 }),
      writeInForce(api, "DELETE", `/objects/${gone.id}`),
      writeInForce(api, "POST", edits, editOf({ op: "remove", id: tile.id })),
      writeInForce(api, "DELETE", `/devices/${device.id}`),
    ]);
    const killed = kill(installation, "trigger-service");
    // Only the server's first process, which is enough to keep new connections out.
    await whileFrozen(installation, "postgres", () =>
      whileFrozen(installation, "kafka", async () => {
        await expect.poll(() => installation.status.processes["trigger-service"].pid).not.toBe(killed);
        await expect.poll(async () => (await health(installation)).notReady).not.toContain("trigger-service");
        expect([
          await outcomeOfTap(api, scene.id),
          await outcomeOfTap(api, gone.id),
          await outcomeOfTap(device.api, scene.id),
        ]).toEqual(["200", "422 unknown-object", "401 unauthenticated"]);
        expect(await outcomeOfTap(panel, scene.id)).not.toBe("200");
        expect(await desk.take(1)).toEqual([sceneGo(3)]);
      }),
    );
  });
});

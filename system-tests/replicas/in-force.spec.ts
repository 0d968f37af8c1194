import { Api } from "../support/api";
import { editOf, outcomeOfTap, sceneGo, tileOf, write, writeInForce } from "../support/in-force";
import { Replicas } from "../support/replicas";
import { expect, test } from "../support/test";

test.skip(process.platform !== "linux", "Replicas are copied through /proc.");

// An installation of its own, since a frozen replica would hold up every other test's writes.
test("a write through either replica holds in both", async ({ installation, desk }) => {
  test.setTimeout(400_000);
  await installation.start("--no-demo");
  const replicas = await Replicas.start(installation.dir);
  try {
    const first = installation.api;
    const second = new Api(await replicas.secondOnly(), first.token);
    const show = await first.createShow();
    await first.createConsole(show.id, desk.settings);
    const scene = await first.createObject(show.id, { type: "scene", number: 99 });
    const board = await first.createBoard(show.id, "Main");

    const revoke = async (through: Api) => {
      const { id, token } = await through.addDevice({ role: "operator" });
      return { token, inForce: (await write(through, "DELETE", `/devices/${id}`)).inForce };
    };
    // Consumers pause while their groups take in the new members.
    for (const api of [first, second])
      await expect.poll(async () => (await revoke(api)).inForce, { timeout: 120_000 }).toBe("true");

    for (let number = 1; number <= 6; number++) {
      const [writer, other] = number % 2 ? [first, second] : [second, first];
      await writeInForce(writer, "PATCH", `/objects/${scene.id}`, { number });
      await other.tap({ objectId: scene.id });

      const { token, inForce } = await revoke(writer);
      const paths = ["/shows", `/boards/${board.id}`, "/session"];
      const answers = [first, second].flatMap(({ url }) => paths.map((path) => new Api(url, token).send("GET", path)));
      expect((await Promise.all(answers)).map(({ status }) => status)).toEqual(Array(6).fill(401));
      expect(await outcomeOfTap(new Api(other.url, token), scene.id)).toBe("401 unauthenticated");
      expect(await desk.take(1)).toEqual([sceneGo(number)]);
      expect(inForce).toBe("true");
    }

    await writeInForce(second, "PATCH", `/shows/${show.id}`, { locked: true });
    const edits = [first, second].map((api) => api.send("POST", `/boards/${board.id}/edits`, editOf(tileOf(scene.id))));
    expect((await Promise.all(edits)).map(({ outcome }) => outcome)).toEqual(["423 locked", "423 locked"]);

    for (const service of ["show-object-service", "board-service", "sync-service"] as const) {
      await test.step(`a revocation is not in force while one ${service} is frozen`, async () => {
        replicas.signal("SIGSTOP", service);
        try {
          expect((await revoke(first)).inForce).toBe("false");
        } finally {
          replicas.signal("SIGCONT", service);
        }
        await expect.poll(async () => (await revoke(first)).inForce).toBe("true");
      });
    }
  } finally {
    await replicas.stop();
  }
});

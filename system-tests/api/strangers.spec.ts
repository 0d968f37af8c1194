import { BEHIND_INGRESS, ON_ANOTHER_HOST } from "../support/network";
import { postHead, RawCall } from "../support/raw";
import { expect, test } from "../support/test";

test("600 pairings that stop halfway through 2 MB are refused early, while a device fires", async ({
  api,
  show,
  desk,
}) => {
  test.skip(
    BEHIND_INGRESS,
    "These connections end at the Ingress controller, which decides when to answer and close them.",
  );
  await api.createConsole(show.id, desk.settings);
  const scene = await api.createObject(show.id, { type: "scene", number: 1 });
  const { api: panel } = await api.addDevice({ role: "operator", showId: show.id });
  const half = Buffer.concat([Buffer.from(postHead("/api/v1/pairings", 2_000_000)), Buffer.alloc(1_000_000, " ")]);
  // From an address of their own, so that they push out no other test's sign-in page. Across hosts, tests run singly.
  const call = (text: string | Buffer) => new RawCall(api.url, text, ON_ANOTHER_HOST ? undefined : "127.0.0.77");
  const crowd = Array.from({ length: 600 }, () => call(half));
  const slow = call(`${postHead("/api/v1/pairings", 100)}{`);
  try {
    await expect.poll(() => crowd.filter(({ received, closed }) => !received && !closed).length).toBe(0);
    const answers = crowd.flatMap(({ received }) => received.split("\r\n\r\n")[1] || []);
    expect(new Set(answers.map((body) => JSON.parse(body).detail))).toEqual(
      new Set(["The body is over the limit of 4 kB."]),
    );

    await panel.tap({ objectId: scene.id });
    expect(await desk.take(1)).toEqual(["/hog/playback/go/1/1 f 1.000000"]);
    await expect.poll(() => [...crowd, slow].filter(({ closed }) => !closed).length).toBe(0);
  } finally {
    for (const each of [...crowd, slow]) each.hangUp();
  }
});

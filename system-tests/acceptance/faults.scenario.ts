import { Rehearsal } from "../faults/rehearsal";
import { setting } from "../support/settings";
import { PARTS } from "./platforms/platform";
import { expect, test } from "./support/test";

const SEED = Number(process.env.SHOWBOARD_SEED ?? 1);

test(`every promise holds while each part is deleted in turn, with seed ${SEED}`, async ({ site, browser }) => {
  let gatewayIsAway = false;
  // What an Ingress says for a gateway that is away stands for a refused connection. At any other time it is judged.
  const request: typeof fetch = async (...call) => {
    const wasAway = gatewayIsAway;
    const response = await fetch(...call);
    const isIngress =
      [404, 502, 503, 504].includes(response.status) && !response.headers.get("Content-Type")?.includes("json");
    if (isIngress && (wasAway || gatewayIsAway)) throw new Error(`The Ingress answered ${await response.text()}`);
    return response;
  };
  const installation = { api: await site.admin(request), status: { kafka: setting("SHOWBOARD_KAFKA") } };
  const show = await Rehearsal.begin(installation, browser, SEED);
  try {
    await show.carriesOn("edits", "sent");
    for (const part of PARTS) {
      console.log(`${new Date().toISOString()} delete ${part}`, JSON.stringify(show.tally));
      const others = PARTS.filter((other) => other !== part);
      const before = await site.lives(others);
      gatewayIsAway = part === "gateway";
      await site.platform.replace(part);
      await site.ready();
      gatewayIsAway = false;
      await show.carriesOn("edits", "sent");
      expect.soft(await site.lives(others), `the other parts outlive ${part}`).toEqual(before);
    }
    const { violations, unjudged } = await show.end();
    expect(violations.slice(0, 20)).toEqual([]);
    expect(unjudged, "cases that the run never met").toEqual([]);
  } finally {
    await show.close();
  }
});

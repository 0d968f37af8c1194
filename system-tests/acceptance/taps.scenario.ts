import { SERVICES } from "../support/installation";
import { FEEDBACK_HOST, PUBLISHED_FEEDBACK_PORTS } from "../support/network";
import { OPTIONS } from "./options";
import { run } from "./platforms/programs";
import { expect, test } from "./support/test";

test("a tap in a signed-in browser passes through the given images, and reaches oscdump once", async ({
  site,
  stage,
  desk,
  openTablet,
}) => {
  const running = await site.platform.instances();
  for (const service of SERVICES)
    expect(running).toContainEqual(expect.objectContaining({ image: `${OPTIONS.prefix}/${service}:${OPTIONS.tag}` }));

  const tablet = await openTablet(await site.control("sign-in"));
  await tablet.openBoard(stage.board, OPTIONS.url);
  await tablet.tapTile(`${stage.list.name}`);
  expect(await desk.take(1)).toEqual(["/hog/playback/go/0/15 f 1.000000"]);
  expect(await stage.api.history(stage.board.showId, "&limit=1")).toMatchObject([
    { outcome: "sent", device: { name: "Admin" } },
  ]);
});

// Feedback is believed only from the console's address, so this also shows that the platform preserves it.
test("a console's feedback on each published port shows on a panel", async ({ stage }) => {
  const [console] = await stage.api.consoles(stage.board.showId);
  for (const [index, listenPort] of PUBLISHED_FEEDBACK_PORTS.entries()) {
    await stage.api.call("PATCH", `/consoles/${console?.id}`, { listenPort });
    const cue = index + 2;
    await run({ words: ["oscsend", FEEDBACK_HOST, `${listenPort}`, `/hog/playback/go/0/15.${cue}`, "f", "1"] });
    await expect(stage.tile, `port ${listenPort}`).toHaveAccessibleDescription(`In cue ${cue}, running`);
  }
});

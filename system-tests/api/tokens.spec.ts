import { createHmac, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Api } from "../support/api";
import { LiveSocket } from "../support/socket";
import { expect, test } from "../support/test";

const data = process.env.SHOWBOARD_TEST_DATA ?? "";
test.skip(!data, "Needs the key of the suite's own installation.");

/** A token that the database has never heard of, as one is after an older backup is restored on a new machine. */
function unlisted(url: string, showId: string, expires?: string): { id: string; api: Api } {
  const { tokenKey } = JSON.parse(readFileSync(join(data, "secrets.json"), "utf8"));
  const device = { id: randomUUID(), name: "Script", role: "operator", showId };
  const claims = Buffer.from(JSON.stringify({ device, expires })).toString("base64url");
  const signature = createHmac("sha256", tokenKey).update(`access.${claims}`).digest("base64url");
  return { id: device.id, api: new Api(url, `${claims}.${signature}`) };
}

test("a token that is not listed is, once it has been used in any service, and can be revoked", async ({
  api,
  show,
}) => {
  const reads = [`/shows/${show.id}`, "/boards", "/consoles/status", `/sync/shows/${show.id}`];
  const uses = [
    ...reads.map((path) => (script: Api) => script.call("GET", `${path}?showId=${show.id}`)),
    async (script: Api) => (await LiveSocket.open(script, "/triggers/live")).close(),
  ];
  for (const use of uses) {
    const script = unlisted(api.url, show.id);
    await use(script.api);
    await expect
      .poll(() => api.call("GET", "/devices"))
      .toContainEqual(expect.objectContaining({ id: script.id, name: "Script", lastSeen: expect.any(String) }));

    await api.delete(`/devices/${script.id}`);
    await expect(use(script.api)).rejects.toThrow(/401/);
    expect(JSON.stringify(await api.call("GET", "/devices"))).not.toContain(script.id);
  }
});

test("it can be revoked by the id in the history, before anyone has opened the list", async ({ api, show }) => {
  const script = unlisted(api.url, show.id);
  await script.api.status(show.id);
  await api.delete(`/devices/${script.id}`);
  await expect(script.api.status(show.id)).rejects.toThrow(/401/);
});

test("a token that showboardctl signed for a while ends then", async ({ api, show }) => {
  const outcomeUntil = async (expires: string) =>
    (await unlisted(api.url, show.id, expires).api.send("GET", "/session")).outcome;
  expect(await outcomeUntil("2999-01-01T00:00:00Z")).toBe("200");
  expect(await outcomeUntil("2001-01-01T00:00:00Z")).toBe("401 unauthenticated");
});

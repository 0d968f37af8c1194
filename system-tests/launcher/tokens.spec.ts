import { statSync } from "node:fs";
import { join } from "node:path";
import { Fingers } from "../browser/support/fingers";
import { SCREEN, Tablet } from "../browser/support/tablet";
import { Api } from "../support/api";
import { venueUrl } from "../support/chromium";
import { showboardctl } from "../support/control";
import { freePort } from "../support/ports";
import { NGINX_SOCKETS, ReverseProxy } from "../support/proxies";
import { LiveSocket } from "../support/socket";
import { expect, test } from "../support/test";

test.use({ viewport: SCREEN, hasTouch: true, isMobile: true });

const IN_EVERY_SERVICE = ["/shows", "/boards/vitals", "/triggers/retention", "/devices"];

test("behind a plain nginx, the admin's token is replaced, and a restore hides no token and revives none", {
  tag: "@long",
}, async ({ installation, page, desk }) => {
  const port = await freePort();
  const origin = venueUrl(`http://127.0.0.1:${port}`);
  const command = await installation.start("--no-demo", "--public-url", origin);
  const leaked = installation.api;
  const leakedLink = `${installation.url}/sign-in?code=${installation.signInCode}`;
  const statuses = (api: Api) =>
    Promise.all(IN_EVERY_SERVICE.map(async (path) => (await api.send("GET", path)).status));
  const signsIn = async (link: string) => (await fetch(link, { redirect: "manual" })).headers.has("Set-Cookie");
  const listed = async () =>
    (await installation.api.call<{ name: string }[]>("GET", "/devices")).map(({ name }) => name);

  const show = await leaked.createShow();
  await leaked.createConsole(show.id, desk.settings);
  const scene = await leaked.createObject(show.id, { type: "scene", number: 4, name: "Walk-in" });
  const board = await leaked.createBoard(show.id, "Stage");
  await leaked.place(board.id, scene.id);
  const panel = await leaked.addDevice({ name: "Panel", role: "operator" });
  const fires = async (api: Api) => {
    await api.tap({ objectId: scene.id });
    expect(await desk.take(1)).toEqual(["/hog/playback/go/1/4 f 1.000000"]);
  };
  const backup = join(installation.scratch, "backup.zip");
  await installation.run("backup", backup);
  const script = await leaked.addDevice({ name: "Script", role: "operator" });

  const proxy = await ReverseProxy.nginx(
    `location / { proxy_pass ${installation.url}; ${NGINX_SOCKETS} proxy_set_header Host $host; }`,
    port,
  );
  try {
    await test.step("the public URL works though the proxy drops its port", async () => {
      const tablet = new Tablet(page, await Fingers.on(page));
      await page.goto(`${origin}/sign-in?code=${installation.signInCode}`);
      await tablet.openBoard(board, origin);
      await tablet.tapTile("Walk-in");
      expect(await desk.take(1)).toHaveLength(1);
    });

    await test.step("one command ends the token, its sockets, sign-ins and links, and no device", async () => {
      const socket = await LiveSocket.open(leaked, "/triggers/live");
      expect(await installation.run("replace-admin-token")).toContain("no longer work");

      expect(await statuses(leaked)).toEqual([401, 401, 401, 401]);
      expect(await statuses(installation.api)).toEqual([200, 200, 200, 200]);
      expect(statSync(join(installation.dir, "admin-token")).mode & 0o777).toBe(0o600);
      await expect.poll(() => socket.closed).toBe(true);
      await expect(page.getByRole("heading", { name: "Sign in to Showboard" })).toBeVisible();
      expect(await signsIn(leakedLink)).toBe(false);
      expect(
        await signsIn(
          (await installation.run("sign-in")).replace(origin, installation.url).match(/http\S+/)?.[0] ?? "",
        ),
      ).toBe(true);
      await fires(panel.api);
      expect(await listed()).toEqual(["Panel", "Script"]);
    });
  } finally {
    await proxy.stop();
  }

  await test.step("sync-service still reaches the others, and showboardctl replaces the token too", async () => {
    const second = installation.api;
    expect(await second.call("GET", `/show-files/${show.id}`)).toMatchObject({ boards: [{ name: "Stage" }] });
    const control = await showboardctl(installation.scratch, installation.dir, installation.url);
    expect(await control("replace-admin-token")).toContain("no longer work");
    expect(await statuses(second)).toEqual([401, 401, 401, 401]);
    const third = new Api(installation.url, await control("token"));
    expect(await statuses(third)).toEqual([200, 200, 200, 200]);

    await command.signal("SIGTERM");
    await installation.run("restore", backup);
    expect(await installation.run("replace-admin-token")).toContain("next start");
    await installation.start();
    for (const old of [leaked, second, third]) expect(await statuses(old)).toEqual([401, 401, 401, 401]);
    expect(await signsIn(`${installation.url}/sign-in?code=${installation.signInCode}`)).toBe(true);
  });

  await test.step("a script that was added after the backup is listed before it calls, and can be revoked", async () => {
    expect(await listed()).toEqual(["Panel", "Script"]);
    await fires(script.api);
    await installation.api.delete(`/devices/${script.id}`);
    await expect(script.api.tap({ objectId: scene.id })).rejects.toThrow(/401/);
    await fires(panel.api);
  });
});

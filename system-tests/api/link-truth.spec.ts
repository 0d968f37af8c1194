import { createSocket, type RemoteInfo, type Socket } from "node:dgram";
import { once } from "node:events";
import { networkInterfaces } from "node:os";
import osc from "osc";
import type { Api } from "../support/api";
import type { NewConsole, Show } from "../support/model";
import { CONSOLE_HOST, FEEDBACK_HOST, feedbackPort, ON_ANOTHER_HOST } from "../support/network";
import { freePort } from "../support/ports";
import { test as base, expect } from "../support/test";

const test = base.extend<{ openSocket: (host?: string) => Promise<Socket> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from its first parameter.
  openSocket: async ({}, use) => {
    const sockets: Socket[] = [];
    await use(async (host = CONSOLE_HOST) => {
      const socket = createSocket("udp4").bind(await freePort(), host);
      sockets.push(socket);
      await once(socket, "listening");
      return socket;
    });
    for (const socket of sockets) socket.close();
  },
});

const at = (socket: Socket): NewConsole => ({ name: "Desk", host: CONSOLE_HOST, port: socket.address().port });
const say = (socket: Socket, address: string, port: number) =>
  new Promise((sent) =>
    socket.send(osc.writePacket({ address, args: [] }, { metadata: true }), port, FEEDBACK_HOST, sent),
  );
const heardBy = async (api: Api, { id }: { id: string }) =>
  (await api.call<{ direction: string; address: string }[]>("GET", `/consoles/${id}/traffic`))
    .filter(({ direction }) => direction === "in")
    .map(({ address }) => address);

async function refusalOf(api: Api, show: Show, settings: Omit<NewConsole, "name">): Promise<string> {
  const answer = await api.send("POST", "/consoles", { showId: show.id, name: "Desk", enabled: false, ...settings });
  return `${answer.outcome} ${answer.problem?.detail}`;
}

test("a console on this machine cannot have its own port as its feedback port, by whatever name", async ({
  api,
  show,
}) => {
  const port = await freePort();
  const interfaces = ON_ANOTHER_HOST ? [] : Object.values(networkInterfaces());
  const own = interfaces.flatMap((all) => all?.filter((it) => it.family === "IPv4") ?? []);

  for (const host of ["localhost", "127.0.0.2", "::1", "::ffff:127.0.0.1", ...own.map(({ address }) => address)]) {
    expect(await refusalOf(api, show, { host, port, listenPort: port }), host).toMatch(
      /^400 invalid listenPort .* hear its own messages/,
    );
  }
  const saved = await api.createConsole(show.id, { name: "Desk", host: "127.0.0.1", port });
  expect((await api.send("PATCH", `/consoles/${saved.id}`, { listenPort: port })).outcome).toBe("400 invalid");
  expect(await api.consoles(show.id)).toEqual([saved]);
});

test("one console cannot be pointed at another's feedback port, in either order", async ({ api, show }) => {
  const [port, listenPort, third] = [await freePort(), await freePort(), await freePort()];
  await api.createConsole(show.id, { name: "First", host: "127.0.0.1", port, listenPort });

  expect(await refusalOf(api, show, { host: "localhost", port: listenPort })).toMatch(/^400 invalid port .* itself/);
  expect(await refusalOf(api, show, { host: "127.0.0.1", port: third, listenPort: port })).toMatch(
    /^400 invalid listenPort .* itself/,
  );
});

test("a broadcast address, and a feedback port that another program has, are refused when saved", async ({
  api,
  show,
  openSocket,
}) => {
  test.skip(ON_ANOTHER_HOST, "It takes a port on Showboard's own machine.");
  const port = await freePort();

  for (const host of ["127.255.255.255", "255.255.255.255"]) {
    expect(await refusalOf(api, show, { host, port }), host).toMatch(/^400 invalid host .* a whole network/);
  }
  const listenPort = (await openSocket()).address().port;
  expect(await refusalOf(api, show, { host: "127.0.0.1", port, listenPort })).toMatch(
    /^400 invalid listenPort cannot be opened/,
  );
  expect(await api.consoles(show.id)).toEqual([]);
});

test("a show file with such a console still opens, and Showboard does not take its own Go for a report", async ({
  api,
}) => {
  test.skip(ON_ANOTHER_HOST, "It sends from Showboard's own machine.");
  const port = await freePort();
  const { showId } = await api.call<{ showId: string }>("POST", "/show-files", {
    format: "showboard-show",
    version: 1,
    show: { name: `Looped ${port}` },
    consoles: [{ id: "a", name: "Looped", host: "127.0.0.1", port, listenPort: port }],
    objects: [{ id: "b", type: "scene", number: "4" }],
    boards: [],
  });
  const [[looped = { id: "" }], [scene = { id: "" }]] = [await api.consoles(showId), await api.objects(showId)];
  await api.call("PATCH", `/consoles/${looped.id}`, { enabled: true });

  await api.tap({ objectId: scene.id });
  const marker = createSocket("udp4");
  await say(marker, "/marker", port);
  marker.close();

  await expect.poll(() => heardBy(api, looped)).toContain("/marker");
  expect(await heardBy(api, looped)).toEqual(["/marker"]);
  expect(await api.status(showId)).toMatchObject({
    consoles: [{ problem: expect.stringContaining("hear its own messages") }],
    playbacks: [{ reported: false }],
  });
  await api.delete(`/shows/${showId}`);
});

test("equipment that answers to the port a message came from is heard, and a stranger there is not", async ({
  api,
  show,
  openSocket,
}) => {
  test.skip(ON_ANOTHER_HOST, "It sends from a second address, which the tests have only on loopback.");
  const [equipment, stranger] = [await openSocket(), await openSocket("127.0.0.2")];
  const console = await api.createConsole(show.id, at(equipment));
  const scene = await api.createObject(show.id, { type: "scene", number: 4 });
  const link = () => expect.poll(async () => (await api.status(show.id)).consoles[0]?.link);

  const asked = once(equipment, "message") as Promise<[Buffer, RemoteInfo]>;
  await api.tap({ objectId: scene.id });
  const [, { port }] = await asked;
  await say(stranger, "/hog/playback/go/1/9", port);
  await say(equipment, "/reply", port);
  await link().toBe("heard");
  expect(await heardBy(api, console)).toEqual(["/reply"]);

  // It has no heartbeat, so its silence means nothing until a message goes unanswered.
  await link().toBe("send-only");
  await api.tap({ objectId: scene.id });
  await link().toBe("silent");
});

test("two desks on one machine that report to one port are never taken for each other", async ({
  api,
  show,
  openSocket,
}) => {
  const [lights, sound, unknown] = [await openSocket(), await openSocket(), await openSocket()];
  const listenPort = await feedbackPort();
  const first = await api.createConsole(show.id, { ...at(lights), listenPort });
  const second = await api.createConsole(show.id, { ...at(sound), listenPort });

  await say(unknown, "/whose", listenPort);
  await say(lights, "/lights", listenPort);
  await say(sound, "/sound", listenPort);

  await expect.poll(() => heardBy(api, second)).toEqual(["/sound"]);
  expect(await heardBy(api, first)).toEqual(["/lights"]);
  const problem = async () => (await api.status(show.id)).consoles[0]?.problem;
  await api.createConsole((await api.createShow()).id, { name: "Elsewhere", virtual: true });
  expect(await problem()).toContain("a feedback port of its own");

  await api.call("PATCH", `/consoles/${second.id}`, { listenPort: await feedbackPort() });
  expect(await problem()).toBeNull();
});

test("a simulator is not spoken for by another program on this machine", async ({ api, show, openSocket }) => {
  test.skip(ON_ANOTHER_HOST, "It sends from Showboard's own machine.");
  const listenPort = await feedbackPort();
  const simulator = await api.createConsole(show.id, { name: "Simulator", virtual: true, listenPort });

  await say(await openSocket(), "/hog/playback/go/1/9", listenPort);
  await api.tap({ objectId: (await api.createObject(show.id, { type: "scene", number: 4 })).id });

  await expect.poll(() => heardBy(api, simulator)).toContain("/hog/playback/go/1/4");
  expect((await api.status(show.id)).playbacks).toMatchObject([{ number: "4" }]);
});

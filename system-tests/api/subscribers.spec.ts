import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { HTTP, Kafka as KafkaBinding, CloudEvent as SdkEvent } from "cloudevents";
import { Webhook } from "standardwebhooks";
import { Api } from "../support/api";
import { kafkaAt } from "../support/events";
import type { Action, ShowObject } from "../support/model";
import { Receiver } from "../support/receiver";
import { setting } from "../support/settings";
import { openStream, test } from "../support/subscribing";
import { expect } from "../support/test";

interface Hook {
  id: string;
  secret: string;
  enabled: boolean;
}

interface Attempt {
  triggerId: string;
  attempt: number;
  outcome: string;
  status: number | null;
}

const logOf = (api: Api, { id }: Hook) => api.call<Attempt[]>("GET", `/webhooks/${id}/deliveries?limit=1000`);
const fire = async (api: Api, { id }: ShowObject, action?: Action) =>
  (await api.tap({ objectId: id, action })).triggerId;

function readWithSdk(binding: typeof HTTP | typeof KafkaBinding, contentType: string, body: string): string {
  const message = { headers: { "content-type": contentType }, body, value: body, key: null };
  const event = binding.toEvent(message);
  if (!(event instanceof SdkEvent) || !event.validate()) throw new Error(`Not a CloudEvent: ${body}`);
  return event.id;
}

test("Kafka, a stream and a webhook each get 1,000 triggers in order across a disconnect", async ({
  api,
  show,
  scene,
  receiver,
}) => {
  const hook = await api.call<Hook>("POST", "/webhooks", { url: receiver.url, showId: show.id });
  const stream = await openStream(api, show.id);
  const fromKafka: string[] = [];
  const kafka = kafkaAt(setting("SHOWBOARD_KAFKA"));
  const groupId = randomUUID();
  async function joinKafka() {
    const consumer = kafka.consumer({ groupId, maxWaitTimeInMs: 100 });
    await consumer.subscribe({ topic: "showboard.triggers", fromBeginning: true });
    await consumer.run({
      eachMessage: async ({ message: { key, headers, value } }) => {
        if (`${key}` === show.id) fromKafka.push(readWithSdk(KafkaBinding, `${headers?.["content-type"]}`, `${value}`));
      },
    });
    return consumer;
  }
  let consumer = await joinKafka();
  await expect.poll(() => fromKafka.length, "the tap that readied the scene").toBe(1);
  fromKafka.length = 0;

  // A device of its own, paced, so that the limit on taps is neither reached nor shared with another test.
  const { token } = await api.call<{ token: string }>("POST", "/devices", {
    name: "Script",
    role: "operator",
    showId: show.id,
  });
  const operator = new Api(api.url, token);
  const fired: string[] = [];
  async function fireUpTo(count: number) {
    while (fired.length < count) fired.push((await Promise.all([fire(operator, scene), sleep(4)]))[0]);
  }
  await fireUpTo(300);
  await consumer.disconnect();
  receiver.down();
  stream.cut();
  await fireUpTo(700);
  await receiver.up();
  consumer = await joinKafka();
  await fireUpTo(1000);

  await expect.poll(() => stream.ids()).toEqual(fired);
  // These two are at least once: the disconnect may repeat an event.
  await expect.poll(() => [...new Set(fromKafka)]).toEqual(fired);
  await expect.poll(() => [...new Set(receiver.ids)], { timeout: 90_000 }).toEqual(fired);
  expect(receiver.posts.length).toBeLessThanOrEqual(1001);
  for (const { headers, body } of receiver.posts) {
    new Webhook(hook.secret).verify(body, headers as Record<string, string>);
    expect(readWithSdk(HTTP, `${headers["content-type"]}`, body)).toBe(headers["webhook-id"]);
  }
  expect(receiver.posts[0]?.body).toBe(stream.events[0]?.data);
  await expect.poll(async () => (await logOf(api, hook))[0]?.triggerId).toBe(fired.at(-1));
  expect(await logOf(api, hook)).toHaveLength(1000);
  const exported = (await api.send("GET", `/triggers/export?showId=${show.id}`)).text.match(/[\da-f-]{36}/g);
  expect(exported?.reverse().slice(-1000), "an export of more than one page").toEqual(fired);
  expect(exported?.length).toBeGreaterThan(1000);
  stream.close();
  await consumer.disconnect();
});

test("a stream cut before its first event misses nothing, and leaves out refused taps", async ({
  api,
  show,
  scene,
}) => {
  const response = await fetch(`${api.url}/api/v1/triggers/stream?showId=${show.id}`, {
    headers: { Authorization: `Bearer ${api.token}` },
  });
  const reader = response.body?.getReader();
  const opening = new TextDecoder().decode((await reader?.read())?.value);
  await reader?.cancel();
  expect((await api.send("POST", "/triggers", { objectId: scene.id, action: "resume" })).status).toBe(422);
  const fired = [await fire(api, scene), await fire(api, scene)];
  const stream = await openStream(api, show.id, /^id: (.+)$/m.exec(opening)?.[1]);
  await expect.poll(() => stream.ids()).toEqual(fired);

  const resumed = await openStream(api, show.id, stream.events[0]?.lastEventId);
  await expect.poll(() => resumed.ids()).toEqual(fired.slice(1));
  expect((await api.send("GET", `/triggers/stream?showId=${show.id}&lastEventId=soon`)).outcome).toBe("400 invalid");
  stream.close();
  resumed.close();
});

test("revoking a device ends its stream", async ({ api, show }) => {
  const device = await api.call<{ id: string; token: string }>("POST", "/devices", {
    name: "Logger",
    role: "viewer",
    showId: show.id,
  });
  const response = await fetch(`${api.url}/api/v1/triggers/stream?showId=${show.id}`, {
    headers: { Authorization: `Bearer ${device.token}` },
  });
  expect(response.headers.get("Content-Type")).toBe("text/event-stream");
  await api.delete(`/devices/${device.id}`);
  expect(await response.text()).toMatch(/^retry: 1000\n/);
});

test("a webhook filters, backs off, follows no redirect and logs each attempt", async ({
  api,
  show,
  scene,
  receiver,
}) => {
  const statuses = [500, 307];
  receiver.respond = (response) => response.writeHead(statuses.shift() ?? 200, { Location: "/elsewhere" }).end();
  const hook = await api.call<Hook>("POST", "/webhooks", { url: receiver.url, showId: show.id, actions: ["go"] });
  const first = await fire(api, scene);
  await fire(api, scene, "release");
  const second = await fire(api, scene);

  await expect
    .poll(() => logOf(api, hook))
    .toMatchObject([
      { triggerId: second, attempt: 1, outcome: "delivered", status: 200 },
      { triggerId: first, attempt: 3, outcome: "delivered", status: 200 },
      { triggerId: first, attempt: 2, outcome: "retrying", status: 307 },
      { triggerId: first, attempt: 1, outcome: "retrying", status: 500 },
    ]);
  expect(receiver.posts.map(({ path }) => path)).toEqual(Array(4).fill("/hook"));
  const [one = 0, two = 0, three = 0] = receiver.posts.map(({ at }) => at);
  expect(two - one).toBeGreaterThanOrEqual(1000);
  expect(three - two).toBeGreaterThanOrEqual(2000);
  expect((await api.send("GET", "/webhooks")).text).not.toContain(hook.secret);
});

test("410 disables a webhook, which starts afresh when enabled and goes with its show", async ({
  api,
  show,
  scene,
  receiver,
}) => {
  const statuses = [410];
  receiver.respond = (response) => response.writeHead(statuses.shift() ?? 200).end();
  const hook = await api.call<Hook>("POST", "/webhooks", { url: receiver.url, showId: show.id });
  const refused = await fire(api, scene);
  await expect.poll(() => api.call("GET", `/webhooks/${hook.id}`)).toMatchObject({ enabled: false });
  await fire(api, scene);
  await api.call("PATCH", `/webhooks/${hook.id}`, { enabled: true });
  const later = await fire(api, scene);
  await expect.poll(() => receiver.ids).toEqual([refused, later]);

  await api.delete(`/shows/${show.id}`);
  await expect.poll(async () => (await api.send("GET", `/webhooks/${hook.id}`)).status).toBe(404);
});

test("a receiver that never answers holds up neither taps nor other webhooks", async ({
  api,
  show,
  scene,
  receiver,
}) => {
  const stuck = await Receiver.open();
  stuck.respond = () => {};
  for (const { url } of [stuck, receiver]) await api.call("POST", "/webhooks", { url, showId: show.id });
  const fired = [await fire(api, scene), await fire(api, scene)];
  await expect.poll(() => receiver.ids).toEqual(fired);
  await expect.poll(() => [...new Set(stuck.ids)]).toEqual(fired.slice(0, 1));
  stuck.down();
});

test("a bad webhook is refused with the field at fault", async ({ api, show, receiver: { url } }) => {
  const faults = [
    { url: "ftp://127.0.0.1/" },
    { url: url.replace("//", "//me:pw@") },
    { url: "http://127.0.0.1:99999" },
    { url: "a b" },
    { secret: "whsec_c2hvcnQ=" },
    { actions: ["jump"] },
    { objectTypes: "list" },
  ];
  for (const fault of faults) {
    const answer = await api.send("POST", "/webhooks", { url, showId: show.id, ...fault });
    expect(answer.outcome).toBe("400 invalid");
    expect(answer.problem?.detail).toContain(Object.keys(fault)[0]);
  }
  expect((await api.send("POST", "/webhooks", { url, showId: randomUUID() })).outcome).toBe("422 unknown-show");
  expect((await api.send("GET", "/webhooks")).text).not.toContain(show.id);
});

test("the history exports as CSV that Excel cannot run", async ({ api, show, scene }) => {
  const { version } = await api.call<ShowObject>("PATCH", `/objects/${scene.id}`, { name: "=1+1" });
  const { triggerId } = await api.tap({ objectId: scene.id, objectVersion: version });
  const response = await fetch(`${api.url}/api/v1/triggers/export?showId=${show.id}`, {
    headers: { Authorization: `Bearer ${api.token}` },
  });
  const [header, newest, ...older] = Buffer.from(await response.arrayBuffer())
    .toString()
    .trimEnd()
    .split("\r\n");
  expect(header).toMatch(/^\uFEFFTime \(UTC\),/);
  expect(newest).toMatch(new RegExp(`^\\d{4}-\\d\\d-\\d\\d \\d\\d:.*,"?'=1\\+1"?,.*${triggerId}`));
  expect(older.join()).toContain("Entrée");
});

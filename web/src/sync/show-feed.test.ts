import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { FakeNetwork } from "../testing/fake-network";
import { anObject, changes, record, SHOW } from "../testing/fixtures";
import { ShowFeed } from "./show-feed";
import { ShowStore } from "./show-store";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function liveFeed() {
  const network = new FakeNetwork();
  const store = new ShowStore();
  const feed = new ShowFeed({ showId: SHOW, store, connect: network.connect, onLive: vi.fn(), onLost: vi.fn() });
  feed.start();
  network.latest.deliver({ type: "changes", ...changes([], { full: true, clock: "a/7" }) });
  return { network, store, feed };
}

it("stays live on heartbeats and on frames it does not know", () => {
  const { network, feed } = liveFeed();
  for (const type of ["heartbeat", "news", "heartbeat", "news"]) {
    vi.advanceTimersByTime(3000);
    network.latest.deliver({ type });
  }
  expect([feed.state.value, network.sockets.length]).toEqual(["live", 1]);
});

it("gives up a silent socket within five seconds, and continues from its clock", () => {
  const { network, feed } = liveFeed();
  vi.advanceTimersByTime(5000);
  expect([feed.state.value, network.sockets[0]?.closed]).toEqual(["lost", true]);
  expect(network.latest.path).toBe("/api/v1/sync/shows/show/live?since=a%2F7");

  network.latest.deliver({ type: "heartbeat" });
  expect(feed.state.value).toBe("lost");
  network.latest.deliver({ type: "changes", ...changes([]) });
  expect(feed.state.value).toBe("live");
});

it("ignores a socket it has given up", () => {
  const { network, store } = liveFeed();
  vi.advanceTimersByTime(5000);
  network.sockets[0]?.deliver({ type: "changes", ...changes([record.object(anObject())]) });
  expect(store.objects.byId.size).toBe(0);
});

it("reconnects rather than skip a frame it cannot read", () => {
  const { network } = liveFeed();
  network.latest.deliver('{"type":"chan');
  vi.advanceTimersByTime(1000);
  expect(network.sockets.map((socket) => socket.closed)).toEqual([true, false]);
});

it("reconnects at once on waking from a sleep in which no timer ran", () => {
  const { network, feed } = liveFeed();
  feed.wake();
  expect(network.sockets).toHaveLength(1);
  vi.setSystemTime(Date.now() + 60_000);
  feed.wake();
  expect(network.sockets).toHaveLength(2);
});

it("stops for good when the show is deleted", () => {
  const { network, store } = liveFeed();
  network.latest.deliver({ type: "changes", ...changes([], { deleted: [{ kind: "show", id: SHOW }] }) });
  network.latest.drop();
  vi.advanceTimersByTime(60_000);
  expect([store.gone.value, network.sockets.length]).toEqual([true, 1]);
});

it("takes a restored show anew, and calls it gone until it has arrived", () => {
  const { network, store, feed } = liveFeed();
  network.latest.deliver({ type: "changes", ...changes([record.object(anObject())]) });
  store.gone.value = true;
  network.latest.drop();

  feed.startOver();
  feed.startOver();
  expect([store.gone.value, network.sockets.length]).toEqual([true, 2]);
  expect(network.latest.path).toBe("/api/v1/sync/shows/show/live");

  const show = { kind: "show", id: SHOW, data: { id: SHOW, name: "Gala", locked: false, version: 1 } } as const;
  network.latest.deliver({ type: "changes", ...changes([show], { full: true, clock: "b/1" }) });
  expect([store.gone.value, store.objects.byId.size, feed.state.value]).toEqual([false, 0, "live"]);
});

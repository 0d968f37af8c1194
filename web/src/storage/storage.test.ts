import fc from "fast-check";
import { expect, it, vi } from "vitest";
import type { Op, SyncRecord } from "../api/types";
import { BoardItems } from "../sync/board-items";
import { EditQueue, type EditQueueOptions } from "../sync/edit-queue";
import { anItem, BOARD, changes, record, SHOW } from "../testing/fixtures";
import { DeviceDatabase } from "./device-database";
import { EditJournal } from "./edit-journal";
import { ShowCache } from "./show-cache";
import "fake-indexeddb/auto";

let databases = 0;
const newDatabase = () => new DeviceDatabase(`test-${databases++}`);
const add = (id: string, x: number): Op[] => [{ op: "add", ...anItem({ id, x }) }];

function page(database: DeviceDatabase, send: EditQueueOptions["send"]) {
  const items = new BoardItems();
  const journal = new EditJournal(database, SHOW);
  return { items, journal, queue: new EditQueue({ send, itemsOf: () => items, onRefused: () => undefined, journal }) };
}

it("sends the edits of closed pages after a reload, in the order in which they were made", async () => {
  const database = newDatabase();
  const hanging = () => new Promise<never>(() => undefined);
  const [first, second] = [page(database, hanging), page(database, hanging)];
  first.queue.submit(BOARD, add("one", 0));
  second.queue.submit(BOARD, add("two", 1));
  first.queue.submit(BOARD, add("three", 2));
  await vi.waitUntil(() => first.queue.safeToClose && second.queue.safeToClose);

  const sent: unknown[] = [];
  const reloaded = page(database, async (_board, { ops }) => ({ version: sent.push(ops[0]?.id) }));
  reloaded.queue.retryNow();
  await expect.poll(() => sent).toEqual(["one", "two", "three"]);
  expect(reloaded.items.view.size).toBe(3);
  await expect.poll(async () => (await reloaded.journal.read()).waiting).toEqual([]);
});

it("holds what the feed confirmed after any run of changes", async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom("a", "b", "c", "d"), fc.option(fc.nat(9))), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(steps, async (run) => {
      const cache = new ShowCache(newDatabase(), SHOW, () => Promise.reject(new Error("No repair is needed.")));
      const expected = new Map<string, SyncRecord>();
      await cache.follow(undefined, changes([], { full: true, clock: "0" }));
      for (const [index, [id, x]] of run.entries()) {
        const records = x === null ? [] : [record.item(anItem({ id, x }))];
        if (records[0]) expected.set(id, records[0]);
        else expected.delete(id);
        await cache.follow(
          `${index}`,
          changes(records, { clock: `${index + 1}`, deleted: x === null ? [{ kind: "item", id }] : [] }),
        );
      }
      const stored = await cache.read();
      expect(stored?.clock).toBe(`${run.length}`);
      expect(new Set(stored?.records)).toEqual(new Set(expected.values()));
    }),
    { numRuns: 40 },
  );
});

it("never stores changes that do not follow its clock", async () => {
  const cache = new ShowCache(newDatabase(), SHOW, () => new Promise(() => undefined));
  await cache.follow(undefined, changes([], { full: true, clock: "1" }));
  await cache.follow("2", changes([record.item(anItem())], { clock: "3" }));
  expect(await cache.read()).toMatchObject({ clock: "1", records: [] });
});

import type { Changes, SyncRecord } from "../api/types";
import type { DeviceDatabase, OpenDatabase } from "./device-database";

// Records are stored in buckets, so that a whole show is few writes and a small change rewrites little.
const BUCKETS = 256;
// Long enough for another tab that follows the same feed to have written what this one could not.
const REPAIR_AFTER_MS = 2000;

const keyOf = ({ kind, id }: Pick<SyncRecord, "kind" | "id">) => `${kind}/${id}`;
const bucketsOf = (showId: string) => IDBKeyRange.bound([showId, 0], [showId, BUCKETS]);

/** Part of the stored layout: a different hash needs an upgrade step. */
function bucketOf(id: string): number {
  let hash = 0;
  for (let at = 0; at < id.length; at++) hash = (hash * 31 + id.charCodeAt(at)) % 65_521;
  return hash % BUCKETS;
}

function byBucket({ records, deleted }: Changes): Map<number, Pick<Changes, "records" | "deleted">> {
  const parts = new Map<number, Pick<Changes, "records" | "deleted">>();
  const partOf = (id: string) => {
    const bucket = bucketOf(id);
    const part = parts.get(bucket) ?? { records: [], deleted: [] };
    parts.set(bucket, part);
    return part;
  };
  for (const record of records) partOf(record.id).records.push(record);
  for (const gone of deleted) partOf(gone.id).deleted.push(gone);
  return parts;
}

/**
 * A show as the feed last confirmed it, shared by this browser's tabs. Records and clock change in one transaction,
 * and only by changes that follow the stored clock, so the copy is always one that the server once held.
 */
export class ShowCache {
  private latestClock: string | undefined;
  private repairTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly database: DeviceDatabase,
    private readonly showId: string,
    private readonly fetchChanges: (since: string | undefined) => Promise<Changes>,
  ) {}

  /** The whole show, or undefined when none is stored or it cannot be read. */
  read(): Promise<Changes | undefined> {
    return this.database
      .use(async (database) => {
        const transaction = database.transaction(["clocks", "buckets"]);
        const [clock, buckets] = await Promise.all([
          transaction.objectStore("clocks").get(this.showId),
          transaction.objectStore("buckets").getAll(bucketsOf(this.showId)),
          transaction.done,
        ]);
        return clock === undefined ? undefined : { clock, full: true, records: buckets.flat(), deleted: [] };
      })
      .catch(() => undefined);
  }

  /** Stores what the feed sent after `since`. It never fails: a copy that cannot be written only grows old. */
  async follow(since: string | undefined, changes: Changes): Promise<void> {
    this.latestClock = changes.clock;
    const fitted = await this.database.use((database) => this.write(database, since, changes)).catch(() => true);
    if (!fitted) this.repairTimer ??= setTimeout(() => void this.repair(), REPAIR_AFTER_MS);
  }

  /** Another tab left the copy at a clock that this tab's feed skipped, so the server is asked to go on from there. */
  private async repair(): Promise<void> {
    this.repairTimer = undefined;
    try {
      const since = await this.database.use((database) => database.get("clocks", this.showId));
      if (since === this.latestClock) return;
      const changes = await this.fetchChanges(since);
      await this.database.use((database) => this.write(database, since, changes));
    } catch {
      // The next change that does not fit tries again.
    }
  }

  private async write(database: OpenDatabase, since: string | undefined, changes: Changes): Promise<boolean> {
    const transaction = database.transaction(["clocks", "buckets"], "readwrite");
    const [clocks, buckets] = [transaction.objectStore("clocks"), transaction.objectStore("buckets")];

    const update = async () => {
      const stored = await clocks.get(this.showId);
      if (stored === changes.clock) return true;
      if (!changes.full && (stored === undefined || stored !== since)) return false;
      if (changes.full) await buckets.delete(bucketsOf(this.showId));
      // One bucket at a time, so that a large show never holds up a tap.
      for (const [bucket, { records, deleted }] of byBucket(changes)) {
        const before = (!changes.full && (await buckets.get([this.showId, bucket]))) || [];
        const outdated = new Set([...records, ...deleted].map(keyOf));
        const kept = before.filter((record) => !outdated.has(keyOf(record)));
        await buckets.put([...kept, ...records], [this.showId, bucket]);
      }
      await clocks.put(changes.clock, this.showId);
      return true;
    };
    const [fitted] = await Promise.all([update(), transaction.done]);
    return fitted;
  }
}

/** Removes the copies of the shows that `unwanted` picks. Waiting edits are never touched. */
export function forgetShows(database: DeviceDatabase, unwanted: (showId: string) => boolean): Promise<void> {
  return database
    .use(async (connection) => {
      for (const showId of (await connection.getAllKeys("clocks")).filter(unwanted)) {
        const transaction = connection.transaction(["clocks", "buckets"], "readwrite");
        await Promise.all([
          transaction.objectStore("clocks").delete(showId),
          transaction.objectStore("buckets").delete(bucketsOf(showId)),
          transaction.done,
        ]);
      }
    })
    .catch(() => undefined);
}

import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Edit, Show, SyncRecord } from "../api/types";

export interface StoredEdit {
  showId: string;
  boardId: string;
  edit: Edit;
}

interface Layout extends DBSchema {
  /** By show id: where that show's `buckets` stand in its feed. */
  clocks: { key: string; value: string };
  buckets: { key: [showId: string, bucket: number]; value: SyncRecord[] };
  /** The keys count up, so they hold the order in which edits were made, across all tabs. */
  edits: { key: number; value: StoredEdit; indexes: { show: string; editId: string } };
  refusals: { key: string; value: { editId: string; showId: string; reason: string }; indexes: { show: string } };
  lists: { key: "shows"; value: Show[] };
}

export type OpenDatabase = IDBPDatabase<Layout>;

/** One step for each version of the layout. Add a step; never change one that has been released. */
const UPGRADES: ((database: OpenDatabase) => void)[] = [
  (database) => {
    database.createObjectStore("clocks");
    database.createObjectStore("buckets");
    const edits = database.createObjectStore("edits", { autoIncrement: true });
    edits.createIndex("show", "showId");
    edits.createIndex("editId", "edit.editId", { unique: true });
    database.createObjectStore("refusals", { keyPath: "editId" }).createIndex("show", "showId");
    database.createObjectStore("lists");
  },
];

// Safari sometimes never answers an open, and a frozen tab can hold up an upgrade.
const OPEN_MS = 3000;

/** This browser's IndexedDB. Any use may fail: storage can be blocked, full, or written by a newer release. */
export class DeviceDatabase {
  private connection: Promise<OpenDatabase> | undefined;

  constructor(private readonly name: string) {}

  /** Work starts in the order of the calls. After a failure the next call connects afresh. */
  async use<T>(work: (database: OpenDatabase) => Promise<T>): Promise<T> {
    this.connection ??= this.open();
    const connection = this.connection;
    try {
      return await work(await connection);
    } catch (failure) {
      if (this.connection === connection) this.close();
      throw failure;
    }
  }

  private open(): Promise<OpenDatabase> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error("This browser’s storage does not answer.")), OPEN_MS);
      const opening = openDB<Layout>(this.name, UPGRADES.length, {
        upgrade: (database, from) => {
          for (const step of UPGRADES.slice(from)) step(database);
        },
        // A newer release in another tab waits for this connection to close.
        blocking: (_from, _to, event) => {
          (event.target as IDBDatabase).close();
          this.close();
        },
        terminated: () => this.close(),
      });
      opening.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  private close(): void {
    this.connection?.then((database) => database.close()).catch(() => undefined);
    this.connection = undefined;
  }
}

export const deviceDatabase = new DeviceDatabase("showboard");

import { computed, effect, signal } from "@preact/signals";
import { boardsApi, showsApi } from "../api/client";
import { hasStatus } from "../api/error";
import { refreshDrivers } from "../drivers/load-drivers";
import type { TileClipboard } from "../editing/arranger";
import { compareObjects } from "../model/catalog";
import { connectWebSocket, onWake } from "../net/browser";
import { proxyCheck } from "../net/page-proxy-check";
import { deviceDatabase } from "../storage/device-database";
import { EditJournal } from "../storage/edit-journal";
import { forgetShows, ShowCache } from "../storage/show-cache";
import { EditQueue } from "../sync/edit-queue";
import { ShowFeed } from "../sync/show-feed";
import { ShowStore } from "../sync/show-store";
import { TriggerLink } from "../triggers/trigger-link";
import { showToast } from "../ui/toast";
import { can } from "./access";

// A tab that was frozen in the middle of a write can hold up a read for good.
const CACHE_WAIT_MS = 2000;

/** One show's state and its links to the server. The links are independent, so taps outlive a lost feed. */
export class OpenShow {
  readonly store = new ShowStore();
  readonly triggers: TriggerLink;
  readonly sortedObjects = computed(() => [...this.store.objects.byId.values()].sort(compareObjects));
  readonly clipboard: TileClipboard = signal([]);
  readonly edits: EditQueue;
  readonly feed: ShowFeed;
  /** The board this device has just made, which opens in Edit mode. */
  newBoardId: string | undefined;
  private readonly cache: ShowCache;
  private diagnosing = false;

  constructor(readonly id: string) {
    this.triggers = new TriggerLink(connectWebSocket, id);
    this.cache = new ShowCache(deviceDatabase, id, (since) => showsApi.changes(id, since));
    this.edits = new EditQueue({
      send: boardsApi.edit,
      itemsOf: (boardId) => this.store.itemsOf(boardId),
      onRefused: (reason) => showToast(reason),
      journal: new EditJournal(deviceDatabase, id),
    });
    this.feed = new ShowFeed({
      showId: id,
      store: this.store,
      connect: connectWebSocket,
      onChanges: (since, changes) => void this.cache.follow(since, changes),
      onLive: () => {
        proxyCheck.clear();
        this.edits.retryNow();
        void refreshDrivers();
      },
      onLost: () => void this.diagnose(),
    });
    effect(() => {
      if (this.store.gone.value) void forgetShows(deviceDatabase, (showId) => showId === id);
    });
  }

  /** Whether this device may change the show's objects and boards now. */
  get editable(): boolean {
    return can("editor") && !this.store.show.value?.locked;
  }

  /** Opens both sockets, and returns the function that closes them. Waiting edits are sent either way. */
  connect(): () => void {
    const links = [this.feed, this.triggers];
    let wanted = true;
    this.triggers.start();
    void refreshDrivers();
    this.edits.retryNow();
    void this.recall().then(() => wanted && this.feed.start());
    const stopWaking = onWake(() => {
      for (const link of links) link.wake();
    });
    return () => {
      wanted = false;
      stopWaking();
      for (const link of links) link.stop();
    };
  }

  /** Starts from this browser's copy, so that the feed need only send what has changed since. */
  private async recall(): Promise<void> {
    const isEmpty = () => this.store.clock.peek() === undefined && !this.store.gone.peek();
    if (!isEmpty()) return;
    await Promise.race([
      this.cache.read().then((copy) => copy && isEmpty() && this.store.apply(copy)),
      new Promise((resolve) => setTimeout(resolve, CACHE_WAIT_MS)),
    ]);
  }

  /** A browser cannot see why a socket was refused, so REST is asked: 404 ends the show here, and 401 signs out. */
  private async diagnose(): Promise<void> {
    if (this.diagnosing) return;
    this.diagnosing = true;
    await showsApi.read(this.id).catch((failure: unknown) => {
      if (hasStatus(failure, 404)) this.store.gone.value = true;
    });
    if (this.triggers.state.peek() !== "live") await proxyCheck.run();
    this.diagnosing = false;
  }
}

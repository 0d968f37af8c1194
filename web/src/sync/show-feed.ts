import { signal } from "@preact/signals";
import type { Changes, SyncFrame } from "../api/types";
import { type Connect, type LinkState, LiveSocket } from "../net/live-socket";
import type { ShowStore } from "./show-store";

const SILENCE_MS = 4000;
// The first frame can be a whole show over poor Wi-Fi.
const FIRST_FRAME_MS = 15_000;

export interface ShowFeedOptions {
  showId: string;
  store: ShowStore;
  connect: Connect;
  /** `since` is the clock that the changes follow. */
  onChanges?(since: string | undefined, changes: Changes): void;
  onLive(): void;
  onLost(): void;
}

/** Keeps a store up to date, continuing from its clock after every break. */
export class ShowFeed {
  readonly state = signal<LinkState>("connecting");
  private readonly socket: LiveSocket<SyncFrame>;
  /** The clock that the next changes on this connection follow. */
  private since: string | undefined;

  constructor(private readonly options: ShowFeedOptions) {
    this.socket = new LiveSocket({
      connect: options.connect,
      path: () => this.path(),
      firstFrameMs: FIRST_FRAME_MS,
      silenceMs: SILENCE_MS,
      onFrame: (frame) => this.receive(frame),
      onLost: () => this.lose(),
    });
  }

  start(): void {
    this.state.value = "connecting";
    this.socket.start();
  }

  stop(): void {
    this.socket.stop();
  }

  wake(): void {
    this.socket.wake();
  }

  /** For a show that was gone and has been restored. It stays gone until all of it has arrived anew. */
  startOver(): void {
    if (this.state.peek() !== "lost") return;
    this.stop();
    this.options.store.clock.value = undefined;
    this.start();
  }

  private path(): string {
    this.since = this.options.store.clock.peek();
    const query = this.since === undefined ? "" : `?since=${encodeURIComponent(this.since)}`;
    return `/api/v1/sync/shows/${this.options.showId}/live${query}`;
  }

  /** Only changes make the feed live: a heartbeat says the server is there, not that this device has caught up. */
  private receive(frame: SyncFrame): void {
    if (frame.type !== "changes") return;
    this.options.store.apply(frame);
    this.options.onChanges?.(this.since, frame);
    this.since = frame.clock;
    if (this.state.peek() === "live") return;
    this.state.value = "live";
    this.options.onLive();
  }

  private lose(): void {
    this.state.value = "lost";
    if (this.options.store.gone.peek()) this.stop();
    else this.options.onLost();
  }
}

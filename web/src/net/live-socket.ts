export interface Connection {
  send(text: string): void;
  close(): void;
}

export interface ConnectionEvents {
  message(text: string): void;
  closed(): void;
}

export type Connect = (path: string, events: ConnectionEvents) => Connection;

/** `connecting` lasts only until the first attempt ends, so that a normal start shows no offline warning. */
export type LinkState = "connecting" | "live" | "lost";

export interface LiveSocketOptions<Frame> {
  connect: Connect;
  /** Asked again for every attempt. */
  path(): string;
  firstFrameMs: number;
  /** How long a working connection can be quiet. Left out for a server that sends no heartbeat. */
  silenceMs?: number;
  onFrame(frame: Frame): void;
  onLost(): void;
}

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 2000;
const LAST_CALL_MS = 200;

/** A JSON socket that reconnects by itself and treats silence as loss. It never holds a frame back for later. */
export class LiveSocket<Frame> {
  private connection: Connection | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private running = false;
  private failures = 0;
  private openedAt = 0;
  private heardAt: number | undefined;

  constructor(private readonly options: LiveSocketOptions<Frame>) {}

  start(): void {
    this.running = true;
    this.open();
  }

  stop(): void {
    this.running = false;
    this.close();
  }

  /** Returns false, having sent nothing, unless the server has been heard on this connection. */
  send(frame: object): boolean {
    if (!this.connection || this.heardAt === undefined) return false;
    this.connection.send(JSON.stringify(frame));
    return true;
  }

  /** Call after sleep or a change of network. Timers stand still in sleep, so this goes by the wall clock. */
  wake(): void {
    if (!this.running) return;
    const quietFor = Date.now() - (this.heardAt ?? this.openedAt);
    if (this.connection && quietFor > (this.options.silenceMs ?? FIRST_RETRY_MS)) this.lose();
    if (this.running && !this.connection) this.open();
  }

  private open(): void {
    this.close();
    const connection = this.options.connect(this.options.path(), {
      message: (text) => {
        if (this.connection === connection) this.receive(text);
      },
      closed: () => {
        if (this.connection === connection) this.lose();
      },
    });
    this.connection = connection;
    this.openedAt = Date.now();
    this.expectFrameWithin(this.options.firstFrameMs);
  }

  private receive(text: string): void {
    let frame: Frame;
    try {
      frame = JSON.parse(text);
    } catch {
      // Skipping a frame would leave a gap; reconnecting catches up instead.
      this.lose();
      return;
    }
    this.failures = 0;
    this.heardAt = Date.now();
    this.expectFrameWithin(this.options.silenceMs);
    this.options.onFrame(frame);
  }

  private expectFrameWithin(ms: number | undefined): void {
    clearTimeout(this.timer);
    if (ms === undefined) return;
    // In two steps, so that a page that was stalled reads the frames that waited before it calls the server silent.
    this.timer = setTimeout(() => {
      this.timer = setTimeout(() => this.lose(), LAST_CALL_MS);
    }, ms - LAST_CALL_MS);
  }

  private lose(): void {
    this.close();
    const delay = Math.min(FIRST_RETRY_MS * 2 ** this.failures++, LONGEST_RETRY_MS);
    this.timer = setTimeout(() => this.open(), delay);
    this.options.onLost();
  }

  private close(): void {
    clearTimeout(this.timer);
    const connection = this.connection;
    this.connection = undefined;
    this.heardAt = undefined;
    connection?.close();
  }
}

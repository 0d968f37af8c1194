import { signal } from "@preact/signals";
import type { ReceivedFrame, ReceivedMessage, SimulatorState } from "../api/types";
import { type Connect, LiveSocket } from "../net/live-socket";

const KEPT = 200;
const FIRST_FRAME_MS = 5000;

/** The latest messages that a virtual console received, oldest first. */
export class ReceivedLog {
  readonly messages = signal<readonly ReceivedMessage[]>([]);
  readonly state = signal<SimulatorState | undefined>(undefined);
  readonly lost = signal(false);
  readonly socket: LiveSocket<ReceivedFrame>;

  constructor(consoleId: string, connect: Connect) {
    this.socket = new LiveSocket({
      connect,
      path: () => `/api/v1/consoles/${consoleId}/received/live`,
      firstFrameMs: FIRST_FRAME_MS,
      onFrame: (frame) => this.receive(frame),
      onLost: () => {
        this.lost.value = true;
      },
    });
  }

  private receive(frame: ReceivedFrame): void {
    if (frame.type !== "received") return;
    // Every connection opens with the whole backlog.
    const earlier = this.lost.peek() ? [] : this.messages.peek();
    this.messages.value = [...earlier, ...frame.messages].slice(-KEPT);
    this.state.value = frame.state;
    this.lost.value = false;
  }
}

/** Keeps only the latest routine message to each address, so that heartbeats do not bury the rest. */
export function withoutRepeats(messages: readonly ReceivedMessage[]): ReceivedMessage[] {
  const latest = new Map(messages.filter(({ routine }) => routine).map((message) => [message.address, message]));
  return messages.filter((message) => !message.routine || latest.get(message.address) === message);
}

/** Writes a whole float as "1.0", since a console may obey one and ignore the other. */
export function describeArguments({ args }: ReceivedMessage): string {
  const described = args.map(({ type, value }) => {
    if (value === null) return type;
    if (type === "s") return JSON.stringify(value);
    return type === "f" && Number.isInteger(value) ? `${value}.0` : String(value);
  });
  return described.join(" ");
}

import type { LinkState } from "../net/live-socket";

export interface LinkFacts {
  feed: LinkState;
  triggers: LinkState;
  /** Edits that the server has failed to take so far. */
  delayedEdits: number;
  /** Whether some of them are held by this page alone. */
  storageFailed?: boolean;
}

/** What the operator must know about the links, or undefined when all is well. */
export function linkWarning({ feed, triggers, delayedEdits, storageFailed }: LinkFacts): string | undefined {
  const parts = [];
  if (triggers === "lost") parts.push(feed === "live" ? "Taps cannot be sent" : "Offline");
  else if (feed === "lost") parts.push(triggers === "live" ? "Not updating · taps still work" : "Not updating");
  if (delayedEdits > 0) parts.push(`${delayedEdits} ${delayedEdits === 1 ? "edit" : "edits"} waiting`);
  if (delayedEdits > 0 && storageFailed) parts.push("keep this page open");
  return parts.join(" · ") || undefined;
}

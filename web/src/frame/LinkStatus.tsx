import { WifiOff } from "lucide-preact";
import type { OpenShow } from "../session/open-show";
import { type LinkFacts, linkWarning } from "./link-warning";
import "./link-status.css";

export function LinkStatus({ show: { feed, triggers, edits } }: { show: OpenShow }) {
  // A request into a dead link takes longer to fail than the feed does.
  const delayed = edits.delayed.value || feed.state.value === "lost";
  return (
    <LinkSign
      feed={feed.state.value}
      triggers={triggers.state.value}
      delayedEdits={delayed ? edits.unsaved.value : 0}
      storageFailed={edits.storageFailed.value}
    />
  );
}

export function LinkSign(facts: LinkFacts) {
  const warning = linkWarning(facts);
  return (
    <div role="status" aria-label="Connection" aria-busy={[facts.feed, facts.triggers].includes("connecting")}>
      {warning && (
        <span class={facts.triggers === "lost" ? "link-status down" : "link-status"}>
          <WifiOff size={16} />
          {warning}
        </span>
      )}
    </div>
  );
}

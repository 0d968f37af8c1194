import type { HistoryEntry } from "../api/types";
import { ACTION_NAMES, referenceOf } from "../model/catalog";

const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: "medium", hourCycle: "h23" });
const DAY = new Intl.DateTimeFormat(undefined, { day: "numeric", month: "short" });
const BADGES = { sent: ["Sent", "on"], refused: ["Refused", "fault"], unknown: ["Unknown", "doubt"] };

export function HistoryRow({ entry }: { entry: HistoryEntry }) {
  const { kind, at, objectType, number, cue, name, action, device, outcome, detail, consoles = [] } = entry;
  const reference = objectType && number ? referenceOf({ type: objectType, number, cue }) : undefined;
  const what = {
    object: `${ACTION_NAMES[action]} ${name || reference || "a deleted object"}`,
    "release-all": "Release All",
    test: `Test of ${name}`,
  }[kind];
  const missed = consoles.find((console) => console.outcome !== "sent");
  const [word, tone] = outcome === "sent" && missed ? ["Partly sent", "doubt"] : BADGES[outcome];
  return (
    <li class="history-row">
      <time dateTime={at}>
        {TIME.format(new Date(at))}
        <span class="row-detail">{DAY.format(new Date(at))}</span>
      </time>
      <span class="row-text">
        <span class="row-title one-line">{what}</span>
        <span class="row-detail">
          {[name && reference, device.name, detail ?? missed?.detail].filter(Boolean).join(" · ")}
        </span>
      </span>
      <span class={`badge ${tone}`}>{word}</span>
    </li>
  );
}

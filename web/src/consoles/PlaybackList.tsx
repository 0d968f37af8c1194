import type { Playback, ShowObject } from "../api/types";
import { referenceOf } from "../model/catalog";

const STATE_WORDS = { running: "Running", halted: "Halted", released: "Released" };

/** What is running or halted, by name where the show has one for it. */
export function PlaybackList({
  playbacks,
  objects = [],
}: {
  playbacks: readonly Playback[];
  objects?: readonly ShowObject[];
}) {
  const nameOf = ({ type, number }: Playback) =>
    objects.find((it) => it.type === type && it.number === number && it.cue === null)?.name;
  return (
    <ul class="playback-list" aria-label="Playbacks">
      {playbacks
        .filter(({ state }) => state !== "released")
        .map((playback) => (
          <li key={`${playback.type} ${playback.number}`}>
            <span class="one-line">{[referenceOf(playback), nameOf(playback)].filter(Boolean).join(" · ")}</span>
            <StateBadge playback={playback} />
          </li>
        ))}
    </ul>
  );
}

function StateBadge({ playback: { state, assumed } }: { playback: Playback }) {
  if (assumed) return <span class="badge assumed">{STATE_WORDS[state]}, assumed</span>;
  return <span class={state === "running" ? "badge on" : "badge doubt"}>{STATE_WORDS[state]}</span>;
}

import { OctagonX, SlidersVertical } from "lucide-preact";
import { useState } from "preact/hooks";
import type { ConsoleStatus } from "../api/types";
import { can, isRestrictedToBoards } from "../session/access";
import type { OpenShow } from "../session/open-show";
import { links } from "../session/route";
import { ConfirmFiring } from "../ui/ConfirmFiring";
import { Menu, type MenuEntry } from "../ui/Menu";
import { showToast } from "../ui/toast";
import { LinkBadge } from "./LinkBadge";
import { PlaybackList } from "./PlaybackList";
import { stateNote } from "./state-note";
import "./consoles.css";

const WORST_FIRST: ConsoleStatus["link"][] = ["disconnected", "silent", "send-only", "heard"];

/** On every board: the worst link and the command line, and behind a tap each console, what runs, and Release All. */
export function ConsoleChip({ show }: { show: OpenShow }) {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const [asking, setAsking] = useState(false);
  const { news } = show.triggers;
  const enabled = news.consoles.value?.filter((console) => console.enabled);
  const worst = WORST_FIRST.find((link) => enabled?.some((console) => console.link === link));
  const commandLine = enabled?.find((console) => console.commandLine)?.commandLine;
  const known = [...news.playbacks.value.values()].filter(({ reported, assumed }) => reported || assumed);
  const isMissing = enabled?.length === 0;
  const entries: MenuEntry[] = [];
  if (isMissing && can("admin") && !isRestrictedToBoards())
    entries.push({ label: "Set Up a Console", icon: SlidersVertical, run: openConsoles });
  if (!isMissing && can("operator") && !isRestrictedToBoards())
    entries.push({ label: "Release All", icon: OctagonX, destructive: true, run: () => setAsking(true) });

  function openConsoles(): void {
    location.hash = links.show(show.id, "consoles");
  }

  function releaseAll(madeAt: number): void {
    setAsking(false);
    show.triggers.releaseAll(madeAt, (outcome) => outcome.kind !== "sent" && showToast(outcome.detail, "Release All"));
  }

  return (
    <>
      <button
        type="button"
        class="console-chip floating"
        aria-haspopup="dialog"
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        <span class="unseen">Console: </span>
        {isMissing ? <span class="badge fault">No console</span> : <LinkBadge link={worst} />}
      </button>
      {commandLine && (
        <output class="command-line floating one-line" aria-label="Command line" aria-live="off">
          {commandLine}
        </output>
      )}
      {anchor && (
        <Menu anchor={anchor} label="Console status" onClose={() => setAnchor(undefined)} entries={entries}>
          <div class="console-status">
            {enabled?.map((console) => (
              <ConsoleSummary key={console.id} console={console} />
            ))}
            <PlaybackList playbacks={known} objects={show.sortedObjects.value} />
            <p>
              {stateNote(
                enabled,
                known.some(({ assumed }) => assumed),
              )}
            </p>
          </div>
        </Menu>
      )}
      {asking && (
        <ConfirmFiring
          question="Release all playbacks?"
          detail="Every running list and scene is released. The stage may go dark."
          verb="Release All"
          onYes={releaseAll}
          onNo={() => setAsking(false)}
        />
      )}
    </>
  );
}

function ConsoleSummary({ console }: { console: ConsoleStatus }) {
  const { name, link, virtual, model, commandLine, problem } = console;
  const kind = [model, virtual && "Simulator"].filter(Boolean).join(" · ");
  return (
    <section>
      <h2 class="one-line">{name}</h2>
      <LinkBadge link={link} />
      {kind && <p>{kind}</p>}
      {problem && <p>{problem}</p>}
      {commandLine !== null && (
        <p>
          <code>{commandLine || "Command line empty"}</code>
        </p>
      )}
    </section>
  );
}

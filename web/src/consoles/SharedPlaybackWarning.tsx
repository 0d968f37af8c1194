import type { Console } from "../api/types";
import { driverOf } from "../drivers/drivers";
import { Notice } from "../ui/Notice";

type Candidate = Pick<Console, "enabled" | "virtual" | "driver" | "aimedOnly">;

export function SharedPlaybackWarning({ consoles }: { consoles: readonly Candidate[] }) {
  const enabled = consoles.filter(
    (console) => console.enabled && !console.aimedOnly && driverOf(console)?.types.length,
  );
  if (enabled.length < 2) return null;
  const realOnes = enabled.filter((console) => !console.virtual).length;
  return (
    <Notice tone="warning">
      More than one console is enabled, and each gets every tap.
      {realOnes > 1 && " Consoles on one network may share playback, so one Go could advance two cues."} Keep a backup
      disabled.
    </Notice>
  );
}

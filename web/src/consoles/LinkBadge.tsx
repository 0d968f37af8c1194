import { ArrowRight, CircleCheck, CircleHelp, type LucideIcon, TriangleAlert, Unplug } from "lucide-preact";
import type { ConsoleStatus } from "../api/types";

const LOOKS: Record<ConsoleStatus["link"] | "unknown", { words: string; icon: LucideIcon; tone: string }> = {
  heard: { words: "Heard", icon: CircleCheck, tone: "on" },
  silent: { words: "Not heard from", icon: TriangleAlert, tone: "doubt" },
  disconnected: { words: "Not connected", icon: Unplug, tone: "fault" },
  "send-only": { words: "Send only", icon: ArrowRight, tone: "" },
  unknown: { words: "Unknown", icon: CircleHelp, tone: "" },
};

export function LinkBadge({ link }: { link: ConsoleStatus["link"] | undefined }) {
  const { words, icon: Icon, tone } = LOOKS[link ?? "unknown"];
  return (
    <span class={`badge ${tone}`}>
      <Icon size={14} />
      {words}
    </span>
  );
}

import { Clock, LayoutDashboard, type LucideIcon, Shapes, SlidersVertical } from "lucide-preact";
import { can, isRestrictedToBoards } from "../session/access";
import { links, TABS, type Tab } from "../session/route";
import { TabLinks } from "../ui/TabLinks";

const LOOKS: Record<Tab, { label: string; icon: LucideIcon }> = {
  boards: { label: "Boards", icon: LayoutDashboard },
  objects: { label: "Objects", icon: Shapes },
  consoles: { label: "Consoles", icon: SlidersVertical },
  history: { label: "History", icon: Clock },
};

export function TabBar({ showId, current }: { showId: string; current: Tab }) {
  const allowed = isRestrictedToBoards() ? TABS.slice(0, 1) : TABS.filter((tab) => tab !== "consoles" || can("admin"));
  return (
    <TabLinks
      label="Show"
      tabs={allowed.map((tab) => ({ ...LOOKS[tab], href: links.show(showId, tab), current: tab === current }))}
    />
  );
}

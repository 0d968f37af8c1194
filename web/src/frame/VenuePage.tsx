import { Activity, Drama, TabletSmartphone, Webhook } from "lucide-preact";
import type { ComponentProps } from "preact";
import { isVenueAdmin } from "../session/access";
import { Page } from "../ui/Page";
import { TabLinks } from "../ui/TabLinks";

const TABS = [
  { href: "#/", label: "Shows", icon: Drama },
  { href: "#/devices", label: "Devices", icon: TabletSmartphone },
  { href: "#/webhooks", label: "Webhooks", icon: Webhook },
  { href: "#/system", label: "System", icon: Activity },
];

/** A screen outside any show. Only an admin of the whole venue has more than one. */
export function VenuePage(page: ComponentProps<typeof Page>) {
  return (
    <>
      <Page {...page} />
      {isVenueAdmin() && (
        <TabLinks label="Venue" tabs={TABS.map((tab) => ({ ...tab, current: tab.label === page.title }))} />
      )}
    </>
  );
}

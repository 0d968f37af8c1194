export const TABS = ["boards", "objects", "consoles", "history"] as const;
export type Tab = (typeof TABS)[number];

export interface ShowRoute {
  screen: "show";
  showId: string;
  tab: Tab;
  boardId?: string;
}

const VENUE_TABS = ["devices", "webhooks", "system"] as const;
export type VenueTab = (typeof VENUE_TABS)[number];

export type Route =
  { screen: "venue"; tab: VenueTab } | { screen: "shows" } | { screen: "sign-in"; failed: boolean } | ShowRoute;

const ID = "([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})";
const SHOW_PATH = new RegExp(`^#/shows/${ID}(?:/(\\w+)(?:/${ID})?)?$`);

export function parseRoute(hash: string): Route {
  if (hash.startsWith("#/sign-in")) return { screen: "sign-in", failed: hash.endsWith("?failed") };
  const venueTab = VENUE_TABS.find((tab) => hash === `#/${tab}`);
  if (venueTab) return { screen: "venue", tab: venueTab };
  const [, showId, section, boardId] = SHOW_PATH.exec(hash.toLowerCase()) ?? [];
  if (!showId) return { screen: "shows" };
  const tab = TABS.find((name) => name === section) ?? "boards";
  return { screen: "show", showId, tab, boardId: tab === "boards" ? boardId : undefined };
}

export const links = {
  shows: "#/",
  show: (showId: string, tab: Tab = "boards") => `#/shows/${showId}/${tab}`,
  board: (showId: string, boardId: string) => `#/shows/${showId}/boards/${boardId}`,
};

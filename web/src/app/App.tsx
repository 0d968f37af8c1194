import { WifiOff } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { sessionApi, signedIn } from "../api/client";
import { DevicesScreen } from "../devices/DevicesScreen";
import { isVenueAdmin, me } from "../session/access";
import { sendWaitingEdits } from "../session/opened-shows";
import { links, parseRoute, type Route } from "../session/route";
import { ShowsScreen } from "../shows/ShowsScreen";
import { SystemScreen } from "../system/SystemScreen";
import { EmptyState } from "../ui/EmptyState";
import { Toasts } from "../ui/Toasts";
import { useLoaded } from "../ui/use-loaded";
import { WebhooksScreen } from "../webhooks/WebhooksScreen";
import { ShowScreen } from "./ShowScreen";
import { SignInScreen } from "./SignInScreen";

const SESSION_CHECK_MS = 5000;
const VENUE_SCREENS = { devices: DevicesScreen, webhooks: WebhooksScreen, system: SystemScreen };

export function App() {
  const route = useRoute();
  useEffect(sendWaitingEdits, []);
  return (
    <>
      <CurrentScreen route={route} />
      {signedIn.value !== false && <SessionCheck />}
      <Toasts />
    </>
  );
}

function CurrentScreen({ route }: { route: Route }) {
  if (signedIn.value === undefined) return null;
  if (!signedIn.value) return <SignInScreen linkFailed={route.screen === "sign-in" && route.failed} />;
  if (route.screen === "venue" && isVenueAdmin()) {
    const Screen = VENUE_SCREENS[route.tab];
    return <Screen />;
  }
  const { showId, kioskBoardId } = me.value ?? {};
  if (route.screen !== "show" && showId) {
    // A device that is restricted to one show has no use for the list of shows.
    location.replace(kioskBoardId ? links.board(showId, kioskBoardId) : links.show(showId));
    return null;
  }
  return route.screen === "show" ? <ShowScreen key={route.showId} route={route} /> : <ShowsScreen />;
}

/** Asks again every few seconds, which also tells the server that this device is online. */
function SessionCheck() {
  const { error } = useLoaded(async () => {
    const device = await sessionApi.read();
    if (JSON.stringify(device) !== JSON.stringify(me.peek())) me.value = device;
    signedIn.value ??= true;
  }, SESSION_CHECK_MS);
  if (signedIn.value) return null;
  return (
    <main class="centred">
      {error && (
        <EmptyState icon={WifiOff} title="Waiting for the server">
          {error}
        </EmptyState>
      )}
    </main>
  );
}

function useRoute(): Route {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = () => setHash(location.hash);
    follow();
    window.addEventListener("hashchange", follow);
    return () => window.removeEventListener("hashchange", follow);
  }, []);
  return parseRoute(hash);
}

import { Unplug, WifiOff } from "lucide-preact";
import { driversUnreachable } from "../drivers/load-drivers";
import { proxyCheck } from "../net/page-proxy-check";
import type { OpenShow } from "../session/open-show";
import { EmptyState } from "../ui/EmptyState";

interface Props {
  show: OpenShow;
  noun: string;
  link: { label: string; href: string };
}

/** Stands in for what this device has no copy of. It stays blank while the first attempt to connect lasts. */
export function WaitingForServer({ show, noun, link }: Props) {
  const fault = proxyCheck.fault.value;
  if (fault) {
    return (
      <main class="centred">
        <EmptyState icon={Unplug} title="Showboard cannot work at this address" link={link}>
          {fault}
        </EmptyState>
      </main>
    );
  }
  return (
    <main class="centred">
      {(show.feed.state.value === "lost" || driversUnreachable.value) && (
        <EmptyState icon={WifiOff} title="Waiting for the server" link={link}>
          The {noun} opens by itself as soon as the server answers.
        </EmptyState>
      )}
    </main>
  );
}

import { Cable, MonitorPlay, SlidersVertical } from "lucide-preact";
import { useState } from "preact/hooks";
import { consolesApi } from "../api/client";
import { messageOf } from "../api/error";
import type { Console, ConsoleStatus } from "../api/types";
import { ShowPage } from "../frame/ShowPage";
import type { OpenShow } from "../session/open-show";
import { ConfirmFiring } from "../ui/ConfirmFiring";
import { EmptyState } from "../ui/EmptyState";
import { Notice } from "../ui/Notice";
import { sortedByName } from "../ui/names";
import { PagedList } from "../ui/PagedList";
import { showToast } from "../ui/toast";
import { useLoaded } from "../ui/use-loaded";
import { ConsoleSheet } from "./ConsoleSheet";
import { LinkBadge } from "./LinkBadge";
import { SetupSteps } from "./SetupSteps";
import { SharedPlaybackWarning } from "./SharedPlaybackWarning";
import { SimulatorMonitor } from "./SimulatorMonitor";
import { TestSheet } from "./TestSheet";
import "./consoles.css";

export function ConsolesScreen({ show }: { show: OpenShow }) {
  const { value, error, reload } = useLoaded(() => consolesApi.list(show.id));
  const [sheet, setSheet] = useState<{ console?: Console }>();
  const [testedId, setTestedId] = useState<string>();
  const [switching, setSwitching] = useState<Console>();
  const statusOf = ({ id }: Console) => show.triggers.news.consoles.value?.find((status) => status.id === id);
  const consoles = sortedByName(value ?? []);
  const enabled = consoles.filter((console) => console.enabled);
  const tested = consoles.find(({ id }) => id === testedId);

  const isPaired = ({ id, backupFor }: Console) =>
    backupFor !== null || consoles.some((other) => other.backupFor === id);

  function switchOver({ id }: Console): void {
    consolesApi.switchOver(id).then(reload, (failure: unknown) => showToast(messageOf(failure), "Not switched"));
    setSwitching(undefined);
  }

  return (
    <ShowPage show={show} title="Consoles" add={{ label: "New Console", onClick: () => setSheet({}) }}>
      {error && <Notice tone="error">{error}</Notice>}
      {value?.length === 0 && (
        <EmptyState icon={SlidersVertical} title="No consoles yet">
          Taps go nowhere until you add your desk with New Console. With none at hand, add a simulator.
        </EmptyState>
      )}
      {consoles.length > 0 && enabled.length === 0 && (
        <Notice tone="warning">No console is enabled, so every tap is refused.</Notice>
      )}
      <SharedPlaybackWarning consoles={consoles} />
      <PagedList
        label="Consoles"
        entries={consoles}
        row={(console) => (
          <div class="console-row">
            <ConsoleRow console={console} status={statusOf(console)} onClick={() => setSheet({ console })} />
            {!console.enabled && isPaired(console) && (
              <button type="button" class="text-button" onClick={() => setSwitching(console)}>
                Switch Over
              </button>
            )}
            <button
              type="button"
              class="text-button"
              aria-label={`Test ${console.name}`}
              onClick={() => setTestedId(console.id)}
            >
              Test
            </button>
          </div>
        )}
      />
      {consoles.map(
        (console) =>
          statusOf(console)?.problem && (
            <Notice key={console.id} tone="warning">
              {console.name}: {statusOf(console)?.problem}
            </Notice>
          ),
      )}
      <SetupSteps />
      {tested && (
        <TestSheet triggers={show.triggers} console={tested} onSaved={reload} onClose={() => setTestedId(undefined)} />
      )}
      {switching && (
        <ConfirmFiring
          question={`Switch over to “${switching.name}”?`}
          detail="From the next tap it takes the place of its partner."
          verb="Switch"
          onYes={() => switchOver(switching)}
          onNo={() => setSwitching(undefined)}
        />
      )}
      {consoles
        .filter((console) => console.virtual)
        .map((console) => (
          <SimulatorMonitor key={console.id} console={console} />
        ))}
      {sheet && (
        <ConsoleSheet
          showId={show.id}
          console={sheet.console}
          others={consoles.filter(({ id }) => id !== sheet.console?.id)}
          onClose={() => {
            setSheet(undefined);
            reload();
          }}
        />
      )}
    </ShowPage>
  );
}

function ConsoleRow({
  console,
  status,
  onClick,
}: {
  console: Console;
  status: ConsoleStatus | undefined;
  onClick(): void;
}) {
  const { name, virtual, host, port, transport, enabled } = console;
  return (
    <button type="button" class="row" onClick={onClick}>
      <span class="row-icon">{virtual ? <MonitorPlay size={22} /> : <Cable size={22} />}</span>
      <span class="row-text">
        <span class="row-title one-line">{name}</span>
        <span class="row-detail one-line">
          {virtual ? "Simulator" : `${host}:${port} · ${transport.toUpperCase()}`}
        </span>
      </span>
      {enabled ? (
        <LinkBadge link={status?.link} />
      ) : (
        <span class="badge">{console.backupFor ? "Backup" : "Disabled"}</span>
      )}
    </button>
  );
}

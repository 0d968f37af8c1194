import { useState } from "preact/hooks";
import { consolesApi } from "../api/client";
import { messageOf } from "../api/error";
import type { Console, ConsoleTest } from "../api/types";
import { driverOf } from "../drivers/drivers";
import { pressOf } from "../timing/page-inputs";
import { OFFLINE } from "../triggers/outcome";
import type { TriggerLink } from "../triggers/trigger-link";
import { InfoSheet } from "../ui/InfoSheet";
import { Notice } from "../ui/Notice";
import { useLoaded } from "../ui/use-loaded";
import { LinkBadge } from "./LinkBadge";
import { MessageLog } from "./MessageLog";
import { withoutRepeats } from "./received-log";
import { SettingTrial } from "./SettingTrial";

const LIVE_MS = 500;

interface Props {
  triggers: TriggerLink;
  console: Console;
  onSaved(): void;
  onClose(): void;
}

/** Proves a console's link, helps to find the settings that it obeys, and shows what goes out and comes in. */
export function TestSheet({ triggers, console, onSaved, onClose }: Props) {
  const { value: traffic = [] } = useLoaded(() => consolesApi.traffic(console.id), LIVE_MS);
  const [harmless, setHarmless] = useState<{ sent?: boolean; error?: string }>({});
  const status = triggers.news.consoles.value?.find(({ id }) => id === console.id);
  const driver = driverOf(console);
  const connecting = triggers.state.value === "connecting";

  async function send(click: MouseEvent, test: Partial<ConsoleTest> = {}): Promise<void> {
    const sentAt = triggers.sentAt(pressOf(click).ended);
    if (sentAt === undefined) throw new Error(OFFLINE.detail);
    await consolesApi.test({ consoleId: console.id, sentAt, ...test });
  }

  function sendHarmless(click: MouseEvent): void {
    send(click).then(
      () => setHarmless({ sent: true }),
      (failure: unknown) => setHarmless({ error: messageOf(failure) }),
    );
  }

  return (
    <InfoSheet title={console.name} onClose={onClose}>
      <div class="button-row test-link">
        <LinkBadge link={status?.link} />
        {status?.model && <span class="badge">{status.model}</span>}
        {driver?.testHint && (
          <button type="button" class="button" disabled={connecting} onClick={sendHarmless}>
            Send Harmless Test
          </button>
        )}
      </div>
      {harmless.error && <Notice tone="error">{harmless.error}</Notice>}
      {harmless.sent && (
        <p class="field-hint" role="status">
          Written to the network. {driver?.testHint}
        </p>
      )}
      {driver?.testHint &&
        driver.settings
          .filter(({ tried }) => tried)
          .map((setting) => (
            <SettingTrial
              key={setting.field}
              console={console}
              setting={setting}
              advice={status?.advice}
              news={triggers.news}
              traffic={traffic}
              disabled={connecting}
              send={send}
              onSaved={onSaved}
            />
          ))}
      <section class="monitor">
        <header>
          <h2>Monitor</h2>
        </header>
        <MessageLog
          label="Monitor"
          messages={withoutRepeats(traffic)}
          whenEmpty="Nothing has gone out or come in yet."
          withDirection
        />
      </section>
    </InfoSheet>
  );
}

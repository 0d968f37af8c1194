import { useState } from "preact/hooks";
import { consolesApi } from "../api/client";
import { messageOf } from "../api/error";
import type { Console, ConsoleStatus, ConsoleTest, Dialect, ReceivedMessage } from "../api/types";
import { pressOf } from "../timing/page-inputs";
import { OFFLINE } from "../triggers/outcome";
import type { TriggerLink } from "../triggers/trigger-link";
import { FieldGroup, TextField } from "../ui/fields";
import { InfoSheet } from "../ui/InfoSheet";
import { Notice } from "../ui/Notice";
import { useLoaded } from "../ui/use-loaded";
import { LinkBadge } from "./LinkBadge";
import { MessageLog } from "./MessageLog";

const LIVE_MS = 500;
const HEARTBEAT = "/hog/system/time";

/** Proves a console's link, helps to choose its dialect, and shows what goes out and comes in. */
export function TestSheet({
  triggers,
  console,
  link,
  onClose,
}: {
  triggers: TriggerLink;
  console: Console;
  link: ConsoleStatus["link"] | undefined;
  onClose(): void;
}) {
  const { value: traffic = [] } = useLoaded(() => consolesApi.traffic(console.id), LIVE_MS);
  const [list, setList] = useState("");
  const [tried, setTried] = useState<Dialect>();
  const [verdict, setVerdict] = useState<{ failed: boolean; text: string }>();

  function run(action: Promise<unknown>, text: string): void {
    action.then(
      () => setVerdict({ failed: false, text }),
      (failure: unknown) => setVerdict({ failed: true, text: messageOf(failure) }),
    );
  }

  async function send(click: MouseEvent, test: Partial<ConsoleTest> = {}): Promise<void> {
    const sentAt = triggers.sentAt(pressOf(click).ended);
    if (sentAt === undefined) throw new Error(OFFLINE.detail);
    await consolesApi.test({ consoleId: console.id, sentAt, ...test });
  }

  function tryDialect(click: MouseEvent, dialect: Dialect): void {
    const sent = send(click, { list: Number(list), dialect });
    run(
      sent.then(() => setTried(dialect)),
      `Sent. If list ${list} ran on the console, keep this dialect.`,
    );
  }

  function keepDialect(dialect: Dialect): void {
    run(
      consolesApi.change(console.id, { dialect }).then(() => setTried(undefined)),
      "The dialect is saved.",
    );
  }

  const connecting = triggers.state.value === "connecting";
  const written =
    "Written to the network. A Hog acknowledges nothing: only its own messages, under Monitor, show that it is there.";
  return (
    <InfoSheet title={console.name} onClose={onClose}>
      <div class="button-row">
        <LinkBadge link={link} />
        <button type="button" class="button" disabled={connecting} onClick={(click) => run(send(click), written)}>
          Send Harmless Test
        </button>
      </div>
      <FieldGroup hint="Consoles differ in the dialect they obey. Each button really runs this list, so choose one that is safe.">
        <TextField
          label="Try list"
          type="number"
          inputMode="numeric"
          placeholder="Number"
          min={1}
          value={list}
          onInput={setList}
        />
      </FieldGroup>
      <div class="button-row">
        <button type="button" class="button" disabled={!list} onClick={(click) => tryDialect(click, "address")}>
          Go by Address
        </button>
        <button type="button" class="button" disabled={!list} onClick={(click) => tryDialect(click, "argument")}>
          Go by Argument
        </button>
        {tried && (
          <button type="button" class="button primary" onClick={() => keepDialect(tried)}>
            Keep This Dialect
          </button>
        )}
      </div>
      {verdict &&
        (verdict.failed ? (
          <Notice tone="error">{verdict.text}</Notice>
        ) : (
          <p class="field-hint" role="status">
            {verdict.text}
          </p>
        ))}
      <section class="monitor">
        <header>
          <h2>Monitor</h2>
        </header>
        <MessageLog
          label="Monitor"
          messages={withoutOldHeartbeats(traffic)}
          whenEmpty="Nothing has gone out or come in yet."
          withDirection
        />
      </section>
    </InfoSheet>
  );
}

function withoutOldHeartbeats(traffic: ReceivedMessage[]): ReceivedMessage[] {
  const latest = traffic.filter(({ address }) => address === HEARTBEAT).at(-1);
  return traffic.filter((message) => message.address !== HEARTBEAT || message === latest);
}

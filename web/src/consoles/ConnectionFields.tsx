import type { Transport } from "../api/types";
import { FieldGroup, SelectField, TextField } from "../ui/fields";
import type { ConsoleDraft } from "./console-draft";

const TRANSPORTS: Record<Transport, string> = {
  udp: "UDP",
  "tcp-slip": "TCP, SLIP (OSC 1.1)",
  "tcp-length": "TCP, length (OSC 1.0)",
};
const PORT = { type: "number", inputMode: "numeric", min: 1, max: 65535 } as const;
const PORTS_HINT =
  "Port is the console’s OSC input. Feedback port is its OSC output; without one, Showboard may not be able to tell whether a UDP console is there.";

interface Props {
  draft: ConsoleDraft;
  change(fields: Partial<ConsoleDraft>): void;
}

export function ConnectionFields({ draft, change }: Props) {
  const usual = draft.driver.listenPort;
  return (
    <FieldGroup hint={draft.virtual ? undefined : PORTS_HINT}>
      {!draft.virtual && (
        <>
          <TextField
            label="Host"
            inputMode="url"
            placeholder="IP address or name"
            value={draft.host}
            onInput={(host) => change({ host })}
            required
          />
          <TextField label="Port" {...PORT} value={draft.port} onInput={(port) => change({ port })} required />
          <TextField
            label="Feedback port"
            {...PORT}
            placeholder={usual === null ? "Optional" : `Usually ${usual}`}
            value={draft.listenPort}
            onInput={(listenPort) => change({ listenPort })}
          />
        </>
      )}
      <SelectField
        label="Transport"
        value={draft.transport}
        options={TRANSPORTS}
        onChange={(transport) => change({ transport })}
      />
    </FieldGroup>
  );
}

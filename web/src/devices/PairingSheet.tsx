import { CircleCheck } from "lucide-preact";
import { encode } from "uqr";
import type { Pairing } from "../api/types";
import { InfoSheet } from "../ui/InfoSheet";
import { Notice } from "../ui/Notice";
import "./pairing.css";

interface Props extends Pairing {
  name: string;
  token?: string;
  /** A new device has been seen, so its code has done its job. */
  arrived: boolean;
  onClose(): void;
}

export function PairingSheet({ name, pairingUrl, pairingCode, token, arrived, onClose }: Props) {
  return (
    <InfoSheet title={`Pair ${name}`} onClose={onClose}>
      {arrived ? (
        <div class="pairing arrived" role="status">
          <CircleCheck size={56} strokeWidth={1.4} />
          <p>{name} has signed in.</p>
        </div>
      ) : (
        <Invitation pairingUrl={pairingUrl} pairingCode={pairingCode} />
      )}
      {token && (
        <details class="setup-steps">
          <summary>Token for a script</summary>
          <p>It is shown only now.</p>
          <p>
            <code class="token">{token}</code>
          </p>
        </details>
      )}
    </InfoSheet>
  );
}

function Invitation({ pairingUrl, pairingCode }: Pick<Pairing, "pairingUrl" | "pairingCode">) {
  const { data, size } = encode(pairingUrl, { ecc: "M", border: 4 });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  const { origin, hostname } = new URL(pairingUrl);
  return (
    <>
      <div class="pairing">
        <svg
          viewBox={`0 0 ${size} ${size}`}
          role="img"
          aria-label="QR code of the pairing link"
          shape-rendering="crispEdges"
        >
          <path d={modules} />
        </svg>
        <p>
          Scan this with the device, or open <code>{origin}</code> on it and type:
        </p>
        <output aria-label="Pairing code">{pairingCode}</output>
        <p>It works once, within 15 minutes.</p>
      </div>
      {/^(localhost|127\.|\[::1)/.test(hostname) && (
        <Notice tone="warning">
          Only this machine can open that address. Start Showboard with --bind 0.0.0.0 or --public-url.
        </Notice>
      )}
    </>
  );
}

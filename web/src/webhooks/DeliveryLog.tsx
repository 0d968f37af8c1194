import { Send } from "lucide-preact";
import { webhooksApi } from "../api/client";
import type { Webhook } from "../api/types";
import { EmptyState } from "../ui/EmptyState";
import { InfoSheet } from "../ui/InfoSheet";
import { Notice } from "../ui/Notice";
import { useLoaded } from "../ui/use-loaded";
import { DeliveryBadge } from "./DeliveryBadge";

const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium", hourCycle: "h23" });

export function DeliveryLog({ webhook, onClose }: { webhook: Webhook; onClose(): void }) {
  const { value, error } = useLoaded(() => webhooksApi.deliveries(webhook.id), 1000);
  return (
    <InfoSheet title={webhook.name} onClose={onClose}>
      {error && <Notice tone="error">{error}</Notice>}
      {value?.length === 0 && (
        <EmptyState icon={Send} title="Nothing sent yet">
          Tap a tile that passes this webhook’s filters.
        </EmptyState>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard can scroll the sheet only from inside it */}
      <ul class="rows" aria-label="Deliveries" tabIndex={0}>
        {value?.map(({ triggerId, at, attempt, outcome, detail, durationMs }) => (
          <li key={`${triggerId} ${at}`} class="delivery-row">
            <span class="row-text">
              <span class="row-title">{detail}</span>
              <span class="row-detail">
                {MOMENT.format(new Date(at))} · attempt {attempt} · {durationMs} ms
              </span>
            </span>
            <DeliveryBadge outcome={outcome} />
          </li>
        ))}
      </ul>
    </InfoSheet>
  );
}

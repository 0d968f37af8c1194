import { Webhook as WebhookIcon } from "lucide-preact";
import { useState } from "preact/hooks";
import { webhooksApi } from "../api/client";
import type { Webhook } from "../api/types";
import { VenuePage } from "../frame/VenuePage";
import { EmptyState } from "../ui/EmptyState";
import { FieldGroup } from "../ui/fields";
import { InfoSheet } from "../ui/InfoSheet";
import { Notice } from "../ui/Notice";
import { sortedByName } from "../ui/names";
import { PagedList } from "../ui/PagedList";
import { useLoaded } from "../ui/use-loaded";
import { DeliveryBadge } from "./DeliveryBadge";
import { DeliveryLog } from "./DeliveryLog";
import { WebhookSheet } from "./WebhookSheet";
import "./webhooks.css";

export function WebhooksScreen() {
  const { value, error, reload } = useLoaded(webhooksApi.list);
  const [sheet, setSheet] = useState<{ webhook?: Webhook }>();
  const [logged, setLogged] = useState<Webhook>();
  const [secret, setSecret] = useState<string>();

  return (
    <VenuePage title="Webhooks" add={{ label: "New Webhook", onClick: () => setSheet({}) }}>
      {error && <Notice tone="error">{error}</Notice>}
      {value?.length === 0 && (
        <EmptyState icon={WebhookIcon} title="No webhooks yet">
          To tell another system of every tap, add its address with New Webhook.
        </EmptyState>
      )}
      <PagedList
        label="Webhooks"
        entries={sortedByName(value ?? [])}
        row={(webhook) => (
          <div class="webhook-row">
            <button type="button" class="row" onClick={() => setSheet({ webhook })}>
              <span class="row-icon">
                <WebhookIcon size={22} />
              </span>
              <span class="row-text">
                <span class="row-title one-line">{webhook.name}</span>
                <span class="row-detail one-line">{webhook.url}</span>
              </span>
              {webhook.enabled ? (
                webhook.lastDelivery && <DeliveryBadge outcome={webhook.lastDelivery.outcome} />
              ) : (
                <span class="badge">Disabled</span>
              )}
            </button>
            <button
              type="button"
              class="text-button"
              aria-label={`Log of ${webhook.name}`}
              onClick={() => setLogged(webhook)}
            >
              Log
            </button>
          </div>
        )}
      />
      {sheet && (
        <WebhookSheet
          webhook={sheet.webhook}
          onCreated={setSecret}
          onClose={() => {
            setSheet(undefined);
            reload();
          }}
        />
      )}
      {logged && <DeliveryLog webhook={logged} onClose={() => setLogged(undefined)} />}
      {secret && !sheet && (
        <InfoSheet title="Signing Secret" onClose={() => setSecret(undefined)}>
          <FieldGroup hint="Copy it into the receiver now: it is not shown again. The receiver checks each message’s signature with it.">
            <code class="webhook-secret">{secret}</code>
          </FieldGroup>
        </InfoSheet>
      )}
    </VenuePage>
  );
}

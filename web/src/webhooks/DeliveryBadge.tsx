import type { WebhookDelivery } from "../api/types";

const BADGES = { delivered: ["Delivered", "on"], retrying: ["Retrying", "doubt"], failed: ["Failed", "fault"] };

export function DeliveryBadge({ outcome }: Pick<WebhookDelivery, "outcome">) {
  const [word, tone] = BADGES[outcome];
  return <span class={`badge ${tone}`}>{word}</span>;
}

package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.common.json.Json;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.UUID;

/** A row of a webhook's delivery log. {@code data} is the delivery as JSON. */
@Entity
@Table(name = "webhook_deliveries")
class StoredDelivery {
    @EmbeddedId
    Key id;

    String data;

    @Embeddable
    record Key(UUID webhookId, long number) {}

    static StoredDelivery of(UUID webhookId, long number, WebhookDelivery delivery) {
        StoredDelivery row = new StoredDelivery();
        row.id = new Key(webhookId, number);
        row.data = Json.write(delivery);
        return row;
    }
}

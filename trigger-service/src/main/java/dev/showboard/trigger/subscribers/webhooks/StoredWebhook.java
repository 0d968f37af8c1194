package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.common.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** A webhook's row. {@code data} is its settings as JSON. */
@Entity
@Table(name = "webhooks")
class StoredWebhook {
    @Id
    UUID id;

    String data;
    String secret;
    // The history's sequence up to which nothing is owed to it.
    long settled;
    // Also the number of its newest delivery.
    long attempts;

    static StoredWebhook of(Webhook webhook, String secret, long settled) {
        StoredWebhook row = new StoredWebhook();
        row.id = webhook.id();
        row.data = Json.write(webhook);
        row.secret = secret;
        row.settled = settled;
        return row;
    }

    Webhook webhook() {
        return Json.read(data, Webhook.class);
    }
}

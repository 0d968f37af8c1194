package dev.showboard.trigger.subscribers.webhooks;

import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.processing.HQL;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

interface WebhookQueries {
    Mutiny.StatelessSession session();

    String WITH_LAST_DELIVERY = """
            select w, d.data from StoredWebhook w
            left join StoredDelivery d on d.id.webhookId = w.id and d.id.number = w.attempts""";

    @RegisterForReflection
    record Row(StoredWebhook webhook, @Nullable String lastDelivery) {}

    @HQL(WITH_LAST_DELIVERY + " order by w.id")
    Uni<List<Row>> all();

    @HQL(WITH_LAST_DELIVERY + " where w.id = :id")
    Uni<List<Row>> withId(UUID id);

    @HQL("select count(*) from StoredWebhook")
    Uni<Long> count();

    @HQL("update StoredWebhook set settled = :sequence where id = :id and settled < :sequence")
    Uni<Integer> settle(UUID id, long sequence);

    @HQL("delete from StoredWebhook where id = :id")
    Uni<Integer> delete(UUID id);

    @HQL("select data from StoredDelivery where id.webhookId = :webhookId order by id.number desc limit :most")
    Uni<List<String>> deliveries(UUID webhookId, int most);

    @HQL("delete from StoredDelivery where id.webhookId = :webhookId and id.number = :number")
    Uni<Integer> deleteDelivery(UUID webhookId, long number);
}

package dev.storekey.adapters.sql.webhook;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.WebhookMappings;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.audit.WebhookBacklog;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("webhook_backlogs")
public record BacklogRow(
    @Id String accountId,
    long nextSeq,
    long lastSeq,
    long kept,
    long dueAt,
    long tries,
    String failure,
    String claim) {
  public static final RowMapping<Stored.Backlog, BacklogRow> MAPPING =
      new RowMapping<>(WebhookMappings.BACKLOG, BacklogRow.class);

  WebhookBacklog toDomain() {
    return MAPPING.fromRow(this).backlog();
  }
}

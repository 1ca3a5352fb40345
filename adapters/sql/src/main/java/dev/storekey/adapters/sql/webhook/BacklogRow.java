package dev.storekey.adapters.sql.webhook;

import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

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
  public WebhookBacklog toDomain() {
    return new WebhookBacklog(
        new AccountId(accountId),
        nextSeq,
        lastSeq,
        kept,
        Instant.ofEpochMilli(dueAt),
        tries,
        failure,
        claim);
  }
}

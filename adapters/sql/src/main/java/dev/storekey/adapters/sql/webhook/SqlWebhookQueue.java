package dev.storekey.adapters.sql.webhook;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.WebhookMappings;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record SqlWebhookQueue(Sql sql, PlainSql plain, BacklogRows rows) implements WebhookQueue {
  /** A webhook's event has no names, so its tables have no columns for them. */
  static final Layout EVENT =
      Layout.SAME
          .renaming("at", "happened_at")
          .deriving("actor_display", any -> null)
          .deriving("target_display", any -> null);

  public static final Mapping<KeptEvent> KEPT = WebhookMappings.KEPT_EVENT.storedAs(EVENT);

  @Override
  public void expect(AccountId account, long seq, Instant now) {
    sql.write(() -> rows.expect(account.value(), seq, now.toEpochMilli()));
  }

  @Override
  public Optional<WebhookBacklog> find(AccountId account) {
    return sql.read(() -> rows.findById(account.value())).map(BacklogRow::toDomain);
  }

  @Override
  public boolean replace(WebhookBacklog seen, @Nullable WebhookBacklog next) {
    String account = seen.account().value();
    return sql.changesARow(
        () ->
            next == null
                ? rows.deleteByAccountIdAndLastSeqAndClaim(account, seen.lastSeq(), seen.claim())
                : rows.replace(
                    account,
                    seen.lastSeq(),
                    seen.claim(),
                    next.nextSeq(),
                    next.lastSeq(),
                    next.kept(),
                    next.dueAt().toEpochMilli(),
                    next.tries(),
                    next.failure(),
                    next.claim()));
  }

  @Override
  public List<AccountId> due(Instant now, int count) {
    return sql.read(() -> rows.listDue(now.toEpochMilli(), count)).stream()
        .map(AccountId::new)
        .toList();
  }

  @Override
  public List<WebhookBacklog> all() {
    return sql.read(rows::findAll).stream().map(BacklogRow::toDomain).toList();
  }

  @Override
  public void keep(KeptEvent event) {
    plain.insertIfNew("kept_events", KEPT, event);
  }

  @Override
  public Optional<KeptEvent> firstKept(AccountId account) {
    return plain
        .select(
            "SELECT * FROM kept_events WHERE account_id = ? ORDER BY place LIMIT 1",
            KEPT::read,
            account.value())
        .stream()
        .findFirst();
  }

  @Override
  public void drop(KeptEvent event) {
    plain.update(
        "DELETE FROM kept_events WHERE account_id = ? AND place = ?",
        event.account().value(),
        event.place());
  }
}

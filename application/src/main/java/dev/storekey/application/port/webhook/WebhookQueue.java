package dev.storekey.application.port.webhook;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What has yet to be posted for each account. */
public interface WebhookQueue {
  /** Starts the account's backlog, or changes it as {@link WebhookBacklog#expecting} does. */
  void expect(AccountId account, long seq, Instant now);

  Optional<WebhookBacklog> find(AccountId account);

  /**
   * Stores {@code next}, or removes the backlog if that is null. It does so only if the claim and
   * the last {@code seq} are still as they were {@code seen}, and returns false otherwise.
   */
  boolean replace(WebhookBacklog seen, @Nullable WebhookBacklog next);

  /** Up to {@code count} accounts that are due by now, the longest due first. It may lag. */
  List<AccountId> due(Instant now, int count);

  /** Every backlog, in no order. For display only: recent writes may be missing. */
  List<WebhookBacklog> all();

  /** Keeps a copy of an event whose trail is about to be erased. A repeat changes nothing. */
  void keep(KeptEvent event);

  /** The account's kept event that has the lowest place. */
  Optional<KeptEvent> firstKept(AccountId account);

  void drop(KeptEvent event);

  /** {@code place} puts the events of several deleted accounts with one id in order. */
  record KeptEvent(WebhookEvent event, String place) {
    public static KeptEvent of(Account account, AuditEntry entry) {
      HexFormat hex = HexFormat.of();
      return new KeptEvent(
          new WebhookEvent(account.id(), account.systemId(), entry),
          hex.toHexDigits(account.createdAt().toEpochMilli()) + hex.toHexDigits(entry.seq()));
    }

    public AccountId account() {
      return event.account();
    }
  }
}

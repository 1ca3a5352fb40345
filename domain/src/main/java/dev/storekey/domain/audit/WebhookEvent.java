package dev.storekey.domain.audit;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.SystemAccountId;
import org.jspecify.annotations.Nullable;

/**
 * An audit event as it is posted, which is without the names of people and things.
 *
 * @param systemId tells the account from others that have had its id. It is null only if the
 *     account was erased and its system id not kept.
 */
public record WebhookEvent(
    AccountId account, @Nullable SystemAccountId systemId, AuditEntry entry) {
  public WebhookEvent {
    entry = entry.withoutNames();
  }

  /** The same on every try. The hash keeps it unique if a deleted account's id is used again. */
  public String id() {
    return "msg_" + Sha256.hex(account.value() + " " + entry.seq() + " " + entry.hash(), 16);
  }
}

package dev.storekey.application.port.audit;

import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Optional;

/** Each account's audit entries, by {@code seq}. They come back as stored, even if damaged. */
public interface AuditTrail {

  Optional<AuditEntry> last(AccountId account);

  /** Adds the entry if its {@code seq} is new; false if another writer got there first. */
  boolean append(AccountId account, AuditEntry entry);

  /** Up to {@code count} entries below {@code seq}, the newest first. */
  List<AuditEntry> before(AccountId account, long seq, int count);

  /** Up to {@code count} entries above {@code seq}, the oldest first. */
  List<AuditEntry> entriesAfter(AccountId account, long seq, int count);
}

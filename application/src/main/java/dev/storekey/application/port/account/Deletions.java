package dev.storekey.application.port.account;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.DeletedAccount;
import java.time.Instant;
import java.util.List;

/**
 * The accounts that are being deleted, and the steps that erase one. Each step is safe to repeat.
 */
public interface Deletions {

  /** No node may start on the account before {@code dueAt}. */
  record Pending(Account account, Instant dueAt) {}

  /** Sets the status to {@code DELETING}; false if the account is no longer suspended. */
  boolean begin(Account suspended, Instant dueAt);

  List<Pending> pending();

  /** Moves the time, if it is still as it was {@code seen}. Of several callers, one gets true. */
  boolean postpone(Pending seen, Instant dueAt);

  /** Stores the marker that {@link Accounts#wasDeleted} reads. */
  void mark(DeletedAccount marker);

  /**
   * Erases all that is the account's, but for its own record, its marker and its webhooks.
   *
   * @param beforeEachBatch stops the erasure by throwing
   */
  void erase(Account account, Runnable beforeEachBatch);

  /** Erases the account's own record, which frees its id and its schema's name. */
  void finish(Account account);
}

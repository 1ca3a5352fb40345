package dev.storekey.application.port;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.shared.Refusal;
import java.time.Instant;
import java.util.List;

/**
 * The accounts that are being deleted, and the steps that erase one. Each step is safe to repeat.
 */
public interface Deletions {
  /** For a store that cannot delete an account. */
  Deletions NONE =
      new Deletions() {
        @Override
        public boolean begin(Account suspended, Instant dueAt) {
          throw unsupported();
        }

        @Override
        public List<Pending> pending() {
          return List.of();
        }

        @Override
        public boolean postpone(Pending seen, Instant dueAt) {
          return false;
        }

        @Override
        public void mark(DeletedAccount marker) {
          throw unsupported();
        }

        @Override
        public void erase(Account account, Runnable beforeEachBatch) {
          throw unsupported();
        }

        @Override
        public void finish(Account account) {
          throw unsupported();
        }
      };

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

  private static Refusal unsupported() {
    return Store.lacks("deleting an account");
  }
}

package dev.storekey.application.port;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.AccountId;

/** Lets the webhooks of an account that is being deleted outlive its audit trail. */
public interface Farewell {
  /** For a server with no webhooks. */
  Farewell NONE =
      new Farewell() {
        @Override
        public void keepUndelivered(Account account, Runnable beforeEachBatch) {}

        @Override
        public void forgetTrail(AccountId account) {}
      };

  /** Copies the events that have yet to be posted out of the trail. It is safe to repeat. */
  void keepUndelivered(Account account, Runnable beforeEachBatch);

  /** Stops waiting for anything more from the trail, which is gone. */
  void forgetTrail(AccountId account);
}

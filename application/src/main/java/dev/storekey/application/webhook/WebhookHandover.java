package dev.storekey.application.webhook;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.AccountId;

/** Lets the webhooks of an account that is being deleted outlive its audit trail. */
public interface WebhookHandover {
  /** For a server with no webhooks. */
  WebhookHandover NONE =
      new WebhookHandover() {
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

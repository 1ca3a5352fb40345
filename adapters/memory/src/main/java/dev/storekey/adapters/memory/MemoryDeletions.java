package dev.storekey.adapters.memory;

import dev.storekey.application.port.account.Deletions;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** {@code eraser} takes an account's records out of the store. */
final class MemoryDeletions implements Deletions {
  private final Map<SystemAccountId, Pending> pending = new ConcurrentHashMap<>();
  private final MemoryAccounts accounts;
  private final Consumer<Account> eraser;

  MemoryDeletions(MemoryAccounts accounts, Consumer<Account> eraser) {
    this.accounts = accounts;
    this.eraser = eraser;
  }

  @Override
  public boolean begin(Account suspended, Instant dueAt) {
    boolean begun =
        accounts.changeStatus(
            suspended.withStatus(AccountStatus.SUSPENDED), AccountStatus.DELETING);
    if (begun) {
      pending.put(
          suspended.systemId(), new Pending(suspended.withStatus(AccountStatus.DELETING), dueAt));
    }
    return begun;
  }

  @Override
  public List<Pending> pending() {
    return List.copyOf(pending.values());
  }

  @Override
  public boolean postpone(Pending seen, Instant dueAt) {
    return pending.replace(seen.account().systemId(), seen, new Pending(seen.account(), dueAt));
  }

  @Override
  public void mark(DeletedAccount marker) {
    accounts.mark(marker);
  }

  @Override
  public void erase(Account account, Runnable beforeEachBatch) {
    beforeEachBatch.run();
    eraser.accept(account);
  }

  @Override
  public void finish(Account account) {
    accounts.remove(account);
    pending.remove(account.systemId());
  }
}

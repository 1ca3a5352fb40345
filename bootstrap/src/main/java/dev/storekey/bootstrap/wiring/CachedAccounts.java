package dev.storekey.bootstrap.wiring;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.storekey.application.port.Accounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Caches accounts, which saves a read on every request. Unlike a membership, an account is safe to
 * cache: it is never deleted, and none of its changes affects access. A move to another cell takes
 * up to 30 seconds to reach every node.
 */
final class CachedAccounts implements Accounts {
  private final Accounts stored;

  /** By account id, and by system account id. */
  private final Cache<Record, Account> known =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumSize(50_000)
          .expireAfterWrite(Duration.ofSeconds(30))
          .build();

  CachedAccounts(Accounts stored) {
    this.stored = stored;
  }

  @Override
  public Creation create(Account account, @Nullable Membership founder) {
    return stored.create(account, founder);
  }

  @Override
  public boolean moveTo(AccountId id, CellId cell, Instant asOf) {
    boolean moved = stored.moveTo(id, cell, asOf);
    known.asMap().values().removeIf(account -> account.id().equals(id));
    return moved;
  }

  @Override
  public Optional<Account> find(AccountId id) {
    return cached(id, () -> stored.find(id));
  }

  @Override
  public Optional<Account> findBySystemId(SystemAccountId id) {
    return cached(id, () -> stored.findBySystemId(id));
  }

  @Override
  public boolean isEmpty() {
    return stored.isEmpty();
  }

  /**
   * Avoids {@code Cache.get}, which locks the key while loading: with the store down, callers would
   * queue and time out one after another.
   */
  private Optional<Account> cached(Record id, Supplier<Optional<Account>> read) {
    Account cached = known.getIfPresent(id);
    if (cached != null) {
      return Optional.of(cached);
    }
    Optional<Account> found = read.get();
    found.ifPresent(account -> known.put(id, account));
    return found;
  }
}

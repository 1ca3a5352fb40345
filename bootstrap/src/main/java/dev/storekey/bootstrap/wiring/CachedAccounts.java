package dev.storekey.bootstrap.wiring;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.storekey.application.port.Accounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Saves every request a read. It is safe where caching a membership would not be: an account is
 * never deleted, and nothing that decides access changes in it.
 */
final class CachedAccounts implements Accounts {
  private final Accounts stored;
  private final Cache<AccountId, Account> known =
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

  /** Not {@code Cache.get}: with the store down, callers would wait their turn to time out. */
  @Override
  public Optional<Account> find(AccountId id) {
    Account cached = known.getIfPresent(id);
    if (cached != null) {
      return Optional.of(cached);
    }
    Optional<Account> found = stored.find(id);
    found.ifPresent(account -> known.put(id, account));
    return found;
  }
}

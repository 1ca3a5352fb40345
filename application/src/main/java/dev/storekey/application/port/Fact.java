package dev.storekey.application.port;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.Trust;
import java.util.Optional;

/**
 * The key of one stored thing that a decision on access can rest on. Each has the same value as the
 * port's method that its comment names.
 *
 * @param <T> the type of its value
 */
public sealed interface Fact<T> {
  /** {@link CliTokens#find}. */
  record OfToken(TokenId id) implements Fact<Optional<CliToken>> {}

  /** {@link Sessions#find}. */
  record OfSession(SessionId id) implements Fact<Optional<Session>> {}

  /** {@link ImportedKeys#find}. */
  record OfImportedKey(LegacyKeyId id) implements Fact<Optional<ImportedKey>> {}

  /** {@link Accounts#find}. */
  record OfAccount(AccountId id) implements Fact<Optional<Account>> {}

  /** {@link Memberships#find}. */
  record OfMember(AccountId account, UserId user) implements Fact<Optional<Membership>> {}

  /** {@link ServiceAccounts#find}. */
  record OfServiceAccount(AccountId account, ServiceAccountId id)
      implements Fact<Optional<ServiceAccount>> {}

  /** {@link Trusts#find}. */
  record OfTrust(AccountId account, String id) implements Fact<Optional<Trust>> {}

  /** {@link CustomRoles#find}, for any role of this account. Which one is needed can change. */
  record OfRoles(AccountId account) implements Fact<CustomRole.Source> {}

  /** {@link Shops#find}. */
  record OfShop(ShopDomain domain) implements Fact<Optional<Shop>> {}

  /** {@link Accounts#findBySystemId}. */
  record OfAccountBySystemId(SystemAccountId id) implements Fact<Optional<Account>> {}

  /**
   * {@link LegacyModes#of} the account with this system id. It is asked for only if there is one.
   */
  record OfAccountModes(SystemAccountId id) implements Fact<AccountModes> {}

  /** {@link LegacyModes#global}. */
  record OfGlobalMode() implements Fact<Optional<LegacyMode>> {}

  /** {@link KeyEpochs#current}. */
  record OfKeyEpoch() implements Fact<Long> {}
}

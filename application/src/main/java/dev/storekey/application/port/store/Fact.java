package dev.storekey.application.port.store;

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
 * The key of one stored thing that a decision on access can rest on.
 *
 * @param <T> the type of its value
 */
public sealed interface Fact<T> {
  /** Its value, read through the store's ports. A {@link FactSource} must give the same. */
  T in(Store store);

  record OfToken(TokenId id) implements Fact<Optional<CliToken>> {
    @Override
    public Optional<CliToken> in(Store store) {
      return store.cliTokens().find(id);
    }
  }

  record OfSession(SessionId id) implements Fact<Optional<Session>> {
    @Override
    public Optional<Session> in(Store store) {
      return store.sessions().find(id);
    }
  }

  record OfImportedKey(LegacyKeyId id) implements Fact<Optional<ImportedKey>> {
    @Override
    public Optional<ImportedKey> in(Store store) {
      return store.importedKeys().find(id);
    }
  }

  record OfAccount(AccountId id) implements Fact<Optional<Account>> {
    @Override
    public Optional<Account> in(Store store) {
      return store.accounts().find(id);
    }
  }

  record OfMember(AccountId account, UserId user) implements Fact<Optional<Membership>> {
    @Override
    public Optional<Membership> in(Store store) {
      return store.membershipStates().member(account, user);
    }
  }

  record OfServiceAccount(AccountId account, ServiceAccountId id)
      implements Fact<Optional<ServiceAccount>> {
    @Override
    public Optional<ServiceAccount> in(Store store) {
      return store.serviceAccounts().find(account, id);
    }
  }

  record OfTrust(AccountId account, String id) implements Fact<Optional<Trust>> {
    @Override
    public Optional<Trust> in(Store store) {
      return store.trusts().find(account, id);
    }
  }

  /** Any of the account's roles, since which one is needed can change. */
  record OfRoles(AccountId account) implements Fact<CustomRole.Source> {
    @Override
    public CustomRole.Source in(Store store) {
      return store.customRoles();
    }
  }

  record OfShop(ShopDomain domain) implements Fact<Optional<Shop>> {
    @Override
    public Optional<Shop> in(Store store) {
      return store.shops().find(domain);
    }
  }

  record OfAccountBySystemId(SystemAccountId id) implements Fact<Optional<Account>> {
    @Override
    public Optional<Account> in(Store store) {
      return store.accounts().findBySystemId(id);
    }
  }

  record OfAccountModes(SystemAccountId id) implements Fact<AccountModes> {
    @Override
    public AccountModes in(Store store) {
      return store
          .accounts()
          .findBySystemId(id)
          .map(account -> store.legacyModes().of(account.id()))
          .orElse(AccountModes.UNSET);
    }
  }

  record OfGlobalMode() implements Fact<Optional<LegacyMode>> {
    @Override
    public Optional<LegacyMode> in(Store store) {
      return store.legacyModes().global();
    }
  }

  record OfKeyEpoch() implements Fact<Long> {
    @Override
    public Long in(Store store) {
      return store.keyEpochs().current();
    }
  }
}

package dev.storekey.adapters.dynamodb.facts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.account.DynamoShops;
import dev.storekey.adapters.dynamodb.legacy.DynamoImportedKeys;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyModes;
import dev.storekey.adapters.dynamodb.membership.DynamoCustomRoles;
import dev.storekey.adapters.dynamodb.membership.DynamoServiceAccounts;
import dev.storekey.adapters.dynamodb.membership.MembershipItems;
import dev.storekey.adapters.dynamodb.session.DynamoKeyEpochs;
import dev.storekey.adapters.dynamodb.session.DynamoSessions;
import dev.storekey.adapters.dynamodb.table.BatchRead;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.token.DynamoCliTokens;
import dev.storekey.adapters.dynamodb.token.DynamoTrusts;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a batch of facts with one {@code BatchGetItem}, in which each fact is one item.
 *
 * <p>A legacy key names its account by system id, but the account's items are under its other id.
 * That pairing never changes, so it is remembered. It is learnt from the imported key's own item
 * or, where that lacks it, from the claim on the system id, in a round trip of its own.
 */
public final class DynamoFacts implements FactReader {
  private static final int MAX_READS = 64;
  private static final int REMEMBERED_ACCOUNTS = 50_000;

  private final Table table;
  private final Cache<SystemAccountId, AccountId> accountIds =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(REMEMBERED_ACCOUNTS).build();

  /** Where a fact is, and how to make its value. With no key, there can be no such item. */
  private record Location(@Nullable Key key, Function<Optional<Item>, ?> value) {}

  public DynamoFacts(Table table) {
    this.table = table;
  }

  @Override
  public Found read(Set<Fact<?>> facts) {
    Function<SystemAccountId, Optional<AccountId>> owners = ownersIn(facts);
    Map<Fact<?>, Location> locations = new HashMap<>();
    facts.forEach(fact -> locations.put(fact, locationOf(fact, owners)));
    BatchRead items =
        table.getBatchOnce(
            locations.values().stream()
                .flatMap(location -> Stream.ofNullable(location.key()))
                .collect(toSet()));
    return new Found() {
      @Override
      @SuppressWarnings("unchecked") // Each location decodes to its fact's type.
      public <T> T get(Fact<T> fact) {
        Location location = requireNonNull(locations.get(fact));
        return (T) location.value().apply(Optional.ofNullable(location.key()).flatMap(items::get));
      }

      @Override
      public boolean putOff(Fact<?> fact) {
        Key key = requireNonNull(locations.get(fact)).key();
        return key != null && items.putOff(key);
      }
    };
  }

  @Override
  public <T> @Nullable T lastSeen(Fact<T> fact) {
    return null;
  }

  @Override
  public int maxFacts() {
    return BatchRead.MAX_KEYS;
  }

  /** A read takes several milliseconds, and now and then far longer. */
  @Override
  public int maxPartlyFullReads() {
    return 4;
  }

  @Override
  public int maxReads() {
    return MAX_READS;
  }

  private Location locationOf(Fact<?> fact, Function<SystemAccountId, Optional<AccountId>> owners) {
    if (fact instanceof Fact.OfToken token) {
      return new Location(Key.of(token.id()), item -> item.map(DynamoCliTokens.MAPPING::read));
    } else if (fact instanceof Fact.OfSession session) {
      return new Location(Key.of(session.id()), item -> item.map(DynamoSessions.MAPPING::read));
    } else if (fact instanceof Fact.OfAccount account) {
      return new Location(Key.of(account.id()), item -> item.map(DynamoAccounts.MAPPING::read));
    } else if (fact instanceof Fact.OfMember member) {
      return new Location(
          Key.of(member.account(), member.user()), item -> item.flatMap(MembershipItems::memberIn));
    } else if (fact instanceof Fact.OfServiceAccount service) {
      return new Location(
          Key.of(service.account(), service.id()),
          item -> item.flatMap(DynamoServiceAccounts::read));
    } else if (fact instanceof Fact.OfTrust trust) {
      return new Location(
          Key.ofTrust(trust.account(), trust.id()), item -> item.flatMap(DynamoTrusts::read));
    } else if (fact instanceof Fact.OfRoles roles) {
      return new Location(
          Key.rolesOf(roles.account()),
          item -> (CustomRole.Source) (account, role) -> DynamoCustomRoles.read(item).find(role));
    } else if (fact instanceof Fact.OfShop shop) {
      return new Location(Key.of(shop.domain()), item -> item.flatMap(DynamoShops::read));
    } else if (fact instanceof Fact.OfImportedKey key) {
      return new Location(Key.of(key.id()), item -> item.flatMap(this::keyNotingOwner));
    } else if (fact instanceof Fact.OfKeyEpoch) {
      return new Location(DynamoKeyEpochs.anyCopy(), DynamoKeyEpochs::read);
    } else if (fact instanceof Fact.OfGlobalMode) {
      return new Location(
          Key.GLOBAL_LEGACY_MODE,
          item -> item.map(DynamoLegacyModes.GLOBAL::read).map(Stored.GlobalMode::mode));
    } else if (fact instanceof Fact.OfAccountBySystemId owner) {
      return locationOfOwner(
          owner.id(),
          owners,
          Key::of,
          item ->
              item.map(DynamoAccounts.MAPPING::read)
                  .filter(account -> isOwner(account, owner.id())));
    } else {
      return locationOfOwner(
          ((Fact.OfAccountModes) fact).id(), owners, Key::legacyModesOf, DynamoLegacyModes::read);
    }
  }

  private static Location locationOfOwner(
      SystemAccountId owner,
      Function<SystemAccountId, Optional<AccountId>> owners,
      Function<AccountId, Key> key,
      Function<Optional<Item>, ?> value) {
    try {
      return new Location(owners.apply(owner).map(key).orElse(null), value);
    } catch (RuntimeException e) {
      // Its claim is unread or damaged, which must not fail the rest of the batch.
      return new Location(
          null,
          any -> {
            throw e;
          });
    }
  }

  /** Reads the claims on those system ids whose accounts are not known yet. */
  private Function<SystemAccountId, Optional<AccountId>> ownersIn(Set<Fact<?>> facts) {
    Map<SystemAccountId, AccountId> known = new HashMap<>();
    Set<Key> unknown = new HashSet<>();
    for (Fact<?> fact : facts) {
      SystemAccountId id =
          fact instanceof Fact.OfAccountBySystemId owner
              ? owner.id()
              : fact instanceof Fact.OfAccountModes modes ? modes.id() : null;
      if (id != null) {
        Optional.ofNullable(accountIds.getIfPresent(id))
            .ifPresentOrElse(account -> known.put(id, account), () -> unknown.add(Key.claimOn(id)));
      }
    }
    BatchRead claims = table.getBatch(unknown);
    return id ->
        Optional.ofNullable(known.get(id))
            .or(() -> claims.get(Key.claimOn(id)).map(DynamoAccounts::claimant));
  }

  /**
   * A claim may be left by a creation that stopped half-way, so only the account itself is proof.
   */
  private boolean isOwner(Account account, SystemAccountId id) {
    boolean owner = account.systemId().equals(id);
    if (owner) {
      accountIds.put(id, account.id());
    }
    return owner;
  }

  private Optional<ImportedKey> keyNotingOwner(Item item) {
    Optional<ImportedKey> key = DynamoImportedKeys.read(item);
    key.ifPresent(
        found ->
            DynamoImportedKeys.accountIn(item)
                .ifPresent(account -> accountIds.put(found.key().owner(), account)));
    return key;
  }
}

package dev.storekey.application.upgrade;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import dev.storekey.application.concurrent.RecentlyUsed;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Takes the shops that have gone out of the lists that earlier releases stored, which name a shop
 * by its domain alone.
 *
 * <p>A domain that the account no longer has is noted as removed, which takes it out of every list.
 * One that it has registered again keeps the first generation, and is taken out of each list that
 * is older than its removal.
 */
final class UpgradeShopLists {
  private static final int REMEMBERED_SHOPS = 50_000;

  private final Store store;
  private final Upgrades upgrades;
  private final Memberships memberships;
  private final Map<AccountId, SystemAccountId> systemIds = new HashMap<>();

  /** Of the accounts that have registered a removed domain again. */
  private final Map<AccountId, ShopHistory> histories = new HashMap<>();

  private final RecentlyUsed<ShopDomain, SystemAccountId> owners =
      new RecentlyUsed<>(REMEMBERED_SHOPS);

  UpgradeShopLists(Store store, Upgrades upgrades, Memberships memberships) {
    this.memberships = memberships;
    this.store = store;
    this.upgrades = upgrades;
  }

  /** Call this for every account, before {@link #narrow}. */
  void noteRemovals(Account account, ShopHistory history) {
    systemIds.put(account.id(), account.systemId());
    Map<Boolean, List<ShopDomain>> removed =
        history.removedDomains().stream()
            .collect(partitioningBy(domain -> isOwned(account.systemId(), domain)));
    if (!requireNonNull(removed.get(true)).isEmpty()) {
      histories.put(account.id(), history);
    }
    // It leaves room for new shops. An older removal is still noted below, if a list has the
    // domain.
    noteRemoved(
        account.id(),
        requireNonNull(removed.get(false)).stream().limit(RemovedShops.MAX_DOMAINS / 2).toList());
  }

  void narrow(Record record) {
    if (record instanceof CliToken token) {
      narrow(
          token.grant().account(),
          token.grant().shops(),
          history -> grantedAt(token, history),
          shops -> upgrades.setShops(token, shops));
    } else if (record instanceof Trust trust) {
      narrow(
          trust.grant().account(),
          trust.grant().shops(),
          any -> trust.createdAt(),
          shops -> upgrades.setShops(trust, shops));
    } else if (record instanceof Session session && session.refreshing() != null) {
      narrow(
          session.account(),
          session.shops(),
          any -> session.startedAt(),
          shops -> upgrades.setShops(session, shops));
    } else if (record instanceof Stored.Member stored) {
      MembershipState seen = stored.state();
      narrow(
          stored.account(),
          seen.limit(),
          history -> history.grantedAt(stored.user(), seen),
          shops ->
              memberships.apply(
                  stored.account(),
                  stored.user(),
                  state -> state.equals(seen) ? state.limitedTo(shops) : state));
    } else if (record instanceof ServiceAccount service) {
      // A removal has always rewritten these, and withdrawn invites, unless it stopped half-way.
      noteUnowned(service.account(), service.shops());
    } else if (record instanceof Invite invite) {
      noteUnowned(invite.account(), invite.terms().shops());
    }
  }

  private Instant grantedAt(CliToken token, ShopHistory history) {
    return Optional.ofNullable(token.trust())
        .flatMap(
            binding ->
                store
                    .trusts()
                    .find(token.grant().account(), binding.trustId())
                    .filter(binding::isTo))
        .filter(trust -> !trust.grant().coversAllShops())
        .map(Trust::createdAt)
        .orElseGet(() -> history.grantedAt(token));
  }

  private void narrow(
      AccountId account,
      ShopSet shops,
      Function<ShopHistory, Instant> grantedAt,
      Consumer<ShopSet> write) {
    noteUnowned(account, shops);
    ShopHistory history = histories.get(account);
    if (history != null && shops instanceof ShopSet.Listed listed) {
      Instant granted = grantedAt.apply(history);
      ShopSet left =
          listed.keeping((domain, generation) -> !history.wasRemovedSince(domain, granted));
      if (!left.equals(shops)) {
        write.accept(left);
      }
    }
  }

  private void noteUnowned(AccountId account, ShopSet shops) {
    SystemAccountId owner = systemIds.get(account);
    if (owner != null && shops instanceof ShopSet.Listed listed) {
      noteRemoved(
          account, listed.domains().stream().filter(domain -> !isOwned(owner, domain)).toList());
    }
  }

  private boolean isOwned(SystemAccountId account, ShopDomain domain) {
    if (owners.get(domain).filter(account::equals).isPresent()) {
      return true;
    }
    boolean owned = new OwnedShops(store.shops()).findOwned(account, domain).isPresent();
    if (owned) {
      owners.put(domain, account);
    }
    return owned;
  }

  private void noteRemoved(AccountId id, List<ShopDomain> domains) {
    if (domains.isEmpty()) {
      return;
    }
    Account account = new KnownAccounts(store.accounts()).get(id);
    RemovedShops next = account.removedShops();
    for (ShopDomain domain : domains) {
      next = next.plus(domain, 0);
    }
    if (!next.equals(account.removedShops())
        && !store.accounts().replaceRemovedShops(account, next)) {
      noteRemoved(id, domains);
    }
  }
}

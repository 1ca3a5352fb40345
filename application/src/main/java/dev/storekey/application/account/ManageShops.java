package dev.storekey.application.account;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Text;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Registers and removes an account's shops. A removed shop's domain can be registered again, as a
 * new shop.
 */
public final class ManageShops {
  private final Accounts accounts;
  private final Shops shops;
  private final ShopProfiles profiles;
  private final LinkShopify shopify;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final KnownAccounts knownAccounts;
  private final OwnedShops ownedShops;

  /** What to set. Whatever is null stays as it is. */
  public record Order(
      @Nullable String name, ShopProfile.Change profile, LinkShopify.@Nullable Order shopify) {
    public static final Order NOTHING = new Order(null, new ShopProfile.Change(null, null), null);
  }

  public record Registered(Shop shop, ShopProfile profile, boolean linkedToShopify) {}

  public ManageShops(
      Accounts accounts,
      Shops shops,
      ShopProfiles profiles,
      LinkShopify shopify,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      KnownAccounts knownAccounts,
      OwnedShops ownedShops) {
    this.accounts = accounts;
    this.shops = shops;
    this.profiles = profiles;
    this.shopify = shopify;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.knownAccounts = knownAccounts;
    this.ownedShops = ownedShops;
  }

  public Saved<Registered> put(
      Operator operator, AccountId accountId, ShopDomain domain, Order order) {
    Account account = knownAccounts.getToChange(accountId);
    Optional<LinkShopify.Order> link = Optional.ofNullable(order.shopify());
    link.ifPresent(wanted -> shopify.requireUsable(domain, wanted));
    Optional<Shop> known =
        ownedShops
            .findOwned(account.systemId(), domain)
            .filter(shop -> !finishRemovalIfBegun(account, shop));
    if (known.isEmpty()) {
      account.removedShops().requireRoomFor(domain);
    }
    String name =
        order.name() != null
            ? Text.name("name", order.name())
            : known.map(Shop::name).orElse(domain.value());
    Shop fresh =
        new Shop(
            new ShopId(entropy.newId()),
            domain,
            account.systemId(),
            name,
            account.removedShops().countOf(domain));
    Instant now = clock.instant();
    Function<Boolean, AuditEvent> event =
        added ->
            AuditEvent.by(
                operator,
                account.id(),
                added ? Action.SHOP_ADDED : Action.SHOP_CHANGED,
                domain.value(),
                now);
    Shop shop =
        journal.record(
            event.apply(known.isEmpty()),
            () -> {
              Shop stored = shops.put(fresh).orElseThrow(ManageShops::taken);
              profiles.apply(stored.id(), order.profile());
              link.ifPresent(wanted -> shopify.link(account, stored, wanted));
              return stored;
            },
            stored -> Optional.of(event.apply(stored.equals(fresh))));
    // A removal may have overtaken this request, and left the shop in a generation that has gone.
    if (knownAccounts.get(accountId).removedShops().includes(domain, shop.generation())) {
      return put(operator, accountId, domain, order);
    }
    link.ifPresent(any -> shopify.queueForPublishing(shop));
    return new Saved<>(
        new Registered(shop, profiles.of(shop.id()), shopify.isLinked(shop)), shop.equals(fresh));
  }

  /**
   * Removes the shop from the account and from every list. A repeat is no error, and finishes a
   * removal that stopped half-way.
   */
  public void remove(Operator operator, AccountId accountId, ShopDomain domain) {
    Account account = knownAccounts.getToChange(accountId);
    AuditEvent event =
        AuditEvent.by(operator, account.id(), Action.SHOP_REMOVED, domain.value(), clock.instant());
    ownedShops
        .findOwned(account.systemId(), domain)
        .ifPresent(
            shop ->
                journal.recordIf(
                    event,
                    () -> {
                      // First, so that no list still has the shop once another account can take its
                      // domain.
                      boolean begun = noteRemoval(account.id(), shop);
                      delete(shop);
                      return begun;
                    }));
  }

  /** False if it is noted already. */
  private boolean noteRemoval(AccountId id, Shop shop) {
    Account account = knownAccounts.get(id);
    RemovedShops next = account.removedShops().plus(shop.domain(), shop.generation());
    return !next.equals(account.removedShops())
        && (accounts.replaceRemovedShops(account, next) || noteRemoval(id, shop));
  }

  /** Whether its removal had begun. */
  private boolean finishRemovalIfBegun(Account account, Shop shop) {
    boolean begun = account.removedShops().includes(shop.domain(), shop.generation());
    if (begun) {
      delete(shop);
    }
    return begun;
  }

  /** The link goes first: once the shop is gone, a repeat could not find it. */
  private void delete(Shop shop) {
    shopify.unlink(shop);
    shops.remove(shop);
  }

  /** Stops publishing the shop, and forgets its Shopify tokens. */
  public void unlink(Operator operator, AccountId accountId, ShopDomain domain) {
    Account account = knownAccounts.getToChange(accountId);
    Shop shop = ownedShops.get(account, domain);
    journal.recordIf(
        AuditEvent.by(
            operator, account.id(), Action.SHOPIFY_UNLINKED, domain.value(), clock.instant()),
        () -> shopify.unlink(shop));
  }

  public static Refusal taken() {
    return Reason.NAME_TAKEN.because("Another account has that domain. Remove it there first.");
  }
}

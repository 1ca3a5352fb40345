package dev.storekey.application.account;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Saved;
import dev.storekey.application.port.ShopProfiles;
import dev.storekey.application.port.Shops;
import dev.storekey.domain.access.Operator;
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
import org.jspecify.annotations.Nullable;

/** Registers and removes an account's shops. A removed shop's domain can be registered again. */
public final class ManageShops {
  private final Accounts accounts;
  private final Shops shops;
  private final ShopProfiles profiles;
  private final LinkShopify shopify;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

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
      InstantSource clock) {
    this.accounts = accounts;
    this.shops = shops;
    this.profiles = profiles;
    this.shopify = shopify;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  public Saved<Registered> put(
      Operator operator, AccountId accountId, ShopDomain domain, Order order) {
    Account account = accounts.getToChange(accountId);
    Optional<LinkShopify.Order> link = Optional.ofNullable(order.shopify());
    link.ifPresent(wanted -> shopify.requireUsable(domain, wanted));
    String name =
        order.name() != null
            ? Text.name("name", order.name())
            : shops.find(domain).map(Shop::name).orElse(domain.value());
    Shop fresh = new Shop(new ShopId(entropy.newId()), domain, account.systemId(), name);
    Instant now = clock.instant();
    Shop shop =
        journal.record(
            () -> {
              Shop stored = shops.put(fresh).orElseThrow(ManageShops::taken);
              profiles.apply(stored.id(), order.profile());
              link.ifPresent(wanted -> shopify.link(account, stored, wanted));
              return stored;
            },
            stored ->
                Optional.of(
                    AuditEvent.byService(
                        account.id(),
                        stored.equals(fresh) ? Action.SHOP_ADDED : Action.SHOP_CHANGED,
                        domain.value(),
                        now)));
    link.ifPresent(any -> shopify.queueForPublishing(shop));
    return new Saved<>(
        new Registered(shop, profiles.of(shop.id()), shopify.isLinked(shop)), shop.equals(fresh));
  }

  /** Leaves the domain in the limits that name it. {@link RemoveShop} takes it out of those too. */
  public void remove(Operator operator, AccountId accountId, ShopDomain domain) {
    Account account = accounts.getToChange(accountId);
    AuditEvent event =
        AuditEvent.byService(account.id(), Action.SHOP_REMOVED, domain.value(), clock.instant());
    Optional<Shop> shop = shops.findOwned(account.systemId(), domain);
    journal.recordIf(
        event,
        () -> {
          // Unlink first: once the shop is gone, a repeat could not find its link.
          shop.ifPresent(shopify::unlink);
          return shops.remove(account.systemId(), domain);
        });
  }

  /** Stops publishing the shop, and forgets its Shopify tokens. */
  public void unlink(Operator operator, AccountId accountId, ShopDomain domain) {
    Account account = accounts.getToChange(accountId);
    Shop shop = shops.get(account, domain);
    journal.recordIf(
        AuditEvent.byService(
            account.id(), Action.SHOPIFY_UNLINKED, domain.value(), clock.instant()),
        () -> shopify.unlink(shop));
  }

  static Refusal taken() {
    return Reason.NAME_TAKEN.because("Another account has that domain. Remove it there first.");
  }
}

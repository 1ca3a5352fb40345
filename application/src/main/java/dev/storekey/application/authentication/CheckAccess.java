package dev.storekey.application.authentication;

import dev.storekey.application.port.Shops;
import dev.storekey.application.port.Store;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ScopeNeed;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a caller holds the requested scopes, optionally for one shop. */
public final class CheckAccess {
  private final ScopeRegistry registry;
  private final Shops shops;
  private final Store store;

  public CheckAccess(ScopeRegistry registry, Shops shops, Store store) {
    this.store = store;
    this.registry = registry;
    this.shops = shops;
  }

  public Permit check(Actor actor, List<String> scopeNames, @Nullable ShopDomain shop) {
    return check(actor, scopeNames, List.of(), shop);
  }

  /** Needs all of {@code scopeNames}, and one of {@code anyScopeNames} unless that is empty. */
  public Permit check(
      Actor actor, List<String> scopeNames, List<String> anyScopeNames, @Nullable ShopDomain shop) {
    return check(actor, scopeNames, anyScopeNames, shop, Reads.DIRECT);
  }

  /** Says, before the caller is authenticated, which shop will be checked. */
  public void expect(String shop, Reads reads) {
    AskedShops.expect(shop, reads);
  }

  public Permit check(
      Actor actor,
      List<String> scopeNames,
      List<String> anyScopeNames,
      @Nullable ShopDomain shop,
      Reads reads) {
    ScopeNeed need =
        new ScopeNeed(
            registry.resolve("scope", scopeNames),
            registry.resolveInOrder("any_scope", anyScopeNames));
    return actor.check(need, shop == null ? null : AskedShops.lookUp(shop, shops, reads));
  }

  /**
   * Runs several checks in one read of the store. All of their requests must have arrived already,
   * because the read may not see writes made after it begins.
   *
   * @deprecated {@code Decisions} shares reads, on every store.
   */
  @Deprecated(since = "0.2.0")
  public void together(Runnable checks) {
    store.inOneRead(checks);
  }
}

package dev.storekey.application.authentication;

import dev.storekey.application.port.Shops;
import dev.storekey.application.port.Store;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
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
    Scope[] scopes = registry.resolve("scope", scopeNames).toArray(Scope[]::new);
    return shop == null ? actor.require(scopes) : actor.require(shops.lookUp(shop), scopes);
  }

  /**
   * Runs several checks in one read of the store. All of their requests must have arrived already,
   * because the read may not see writes made after it begins.
   */
  public void together(Runnable checks) {
    store.inOneRead(checks);
  }
}

package dev.storekey.application.authentication;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ScopeNeed;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a caller holds the requested scopes, optionally for one shop. */
public final class CheckAccess {
  private final ScopeRegistry registry;

  /**
   * What is asked of a credential.
   *
   * @param scopes each of these is needed
   * @param anyScopes unless it is empty, one of these is needed too
   * @param anyShop see {@link ScopeNeed#onAnyShop()}
   */
  public record Question(
      List<String> scopes, List<String> anyScopes, @Nullable ShopDomain shop, boolean anyShop) {
    public Question {
      if (anyShop && shop != null) {
        throw Refusal.invalid("any_shop", "is for a check that names no shop");
      }
    }
  }

  public CheckAccess(ScopeRegistry registry) {
    this.registry = registry;
  }

  /** Says, before the caller is authenticated, which shop will be checked. */
  public void expect(String shop, Reads reads) {
    AskedShops.expect(shop, reads);
  }

  public Permit check(Actor actor, Question question, Reads reads) {
    ScopeNeed need =
        new ScopeNeed(
            registry.resolve("scope", question.scopes()),
            registry.resolveInOrder("any_scope", question.anyScopes()),
            question.anyShop());
    ShopDomain shop = question.shop();
    return actor.check(need, shop == null ? null : AskedShops.lookUp(shop, reads));
  }
}

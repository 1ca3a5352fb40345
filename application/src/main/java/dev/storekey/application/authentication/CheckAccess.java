package dev.storekey.application.authentication;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeNeed;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a caller holds the requested scopes, optionally for one shop. */
public final class CheckAccess {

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

  private final CurrentPolicy policy;
  private final KnownResources resources;

  public CheckAccess(CurrentPolicy policy, KnownResources resources) {
    this.policy = policy;
    this.resources = resources;
  }

  /** Says, before the caller is authenticated, which shop will be checked. */
  public void expect(String shop, Reads reads) {
    AskedShops.expect(shop, reads);
  }

  /** Refuses a check that names a resource which the policy does not have. */
  public void requireKnown(String resource) {
    if (resources.find(resource).isEmpty()) {
      throw Refusal.invalid("resource", "must be the uri of one of the policy's resources");
    }
  }

  /**
   * Notes what a refused check asked for, less any text that is no scope or shop, and might be a
   * secret.
   */
  public Refusal noting(
      Refusal refusal, List<String> scopes, @Nullable String shop, @Nullable ResourceUri resource) {
    List<Scope> known =
        Scope.named(scopes).stream().filter(policy.scopes().all()::contains).toList();
    return RefusalNotes.asked(
        resources.challenging(
            refusal, resource == null ? null : resources.find(resource).orElse(null), known),
        known,
        shop == null ? null : ShopDomain.tryParse(shop).orElse(null));
  }

  public Permit check(Actor actor, Question question, Reads reads) {
    ScopeNeed need =
        new ScopeNeed(
            policy.scopes().resolve("scope", question.scopes()),
            policy.scopes().resolveInOrder("any_scope", question.anyScopes()),
            question.anyShop());
    ShopDomain shop = question.shop();
    return actor.check(need, shop == null ? null : AskedShops.lookUp(shop, reads));
  }
}

package dev.storekey.domain.access;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What the log says of a refusal. A refusal has these wherever the core has come to know them. */
public final class RefusalNotes {
  public static final String ACCOUNT = "account_id";
  public static final String ACTOR = "actor_id";
  public static final String SHOP = "shop";
  public static final String SCOPES = "scopes";
  public static final String RULE = "rule";

  private RefusalNotes() {}

  /** For a credential that is genuine, even if it no longer works. */
  public static Refusal whose(Refusal refusal, AccountId account, ActorId actor) {
    return refusal.noting(ACCOUNT, account.value()).noting(ACTOR, actor.value());
  }

  public static Refusal asked(
      Refusal refusal, Collection<Scope> scopes, @Nullable ShopDomain shop) {
    Refusal noted = shop == null ? refusal : refusal.noting(SHOP, shop.value());
    return scopes.isEmpty() ? noted : noted.noting(SCOPES, String.join(" ", Scope.namesOf(scopes)));
  }
}

package dev.storekey.adapters.dynamodb.table;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.AccountId;

/** How a grant is kept in an item. */
public final class Grants {
  private Grants() {}

  public static Write add(Write write, Grant grant) {
    return write
        .set("account_id", grant.account().value())
        .set("scopes", Scope.namesOf(grant.scopes()))
        .set("shops", grant.shops().storedNames());
  }

  public static Grant in(Item item) {
    return new Grant(
        new AccountId(item.text("account_id")),
        Scope.named(item.texts("scopes")),
        ShopSet.stored(item.texts("shops")));
  }
}

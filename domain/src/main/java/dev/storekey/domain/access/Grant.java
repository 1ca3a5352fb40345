package dev.storekey.domain.access;

import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static java.util.stream.Collectors.toSet;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Sets;
import java.util.List;
import java.util.Set;

/**
 * What a credential allows: some scopes, over some shops of one account. A grant derived from
 * another never allows more than the original.
 */
public record Grant(AccountId account, Set<Scope> scopes, ShopSet shops) {

  public Grant {
    scopes = Set.copyOf(scopes);
  }

  /** This grant, less the scopes that are not among {@code ceiling}. */
  public Grant cappedAt(Set<Scope> ceiling) {
    if (ceiling.containsAll(scopes)) {
      return this;
    }
    return new Grant(account, scopes.stream().filter(ceiling::contains).collect(toSet()), shops);
  }

  /** The scopes and shops that this grant has in common with {@code ceiling}. */
  public Grant cappedAt(Grant ceiling) {
    return cappedAt(ceiling.scopes).cappedAt(ceiling.shops);
  }

  /** This grant, less the shops that are not among {@code ceiling}. */
  public Grant cappedAt(ShopSet ceiling) {
    return ceiling.covers(shops)
        ? this
        : new Grant(account, scopes, ShopSet.common(shops, ceiling));
  }

  public boolean coversAllShops() {
    return shops instanceof ShopSet.All;
  }

  public boolean coversSomeShop() {
    return !shops.equals(ShopSet.none());
  }

  /** Refuses a grant whose shops have all been taken away. */
  public void requireSomeShop() {
    if (!coversSomeShop()) {
      throw Reason.SHOP_NOT_IN_GRANT.because(
          "This credential covers no shop any more. Sign in again, or ask an owner for access to one.");
    }
  }

  /** The part of this grant that was asked for. Asking for more is refused, not trimmed. */
  public Grant narrowedTo(Set<Scope> askedScopes, ShopSet askedShops) {
    requireScopes(askedScopes);
    if (!shops.covers(askedShops)) {
      throw Reason.SHOP_NOT_IN_GRANT.because("Ask only for shops that this credential covers.");
    }
    return new Grant(account, askedScopes, askedShops);
  }

  /** The grant of a session for this shop alone. */
  public Grant boundTo(AskedShop.Registered shop) {
    return narrowedTo(scopes, ShopSet.of(List.of(shop))).forOneShop();
  }

  /**
   * Without {@code tokens:manage}, so that a session for one shop cannot create a wider credential.
   */
  public Grant forOneShop() {
    return cappedAt(Sets.minus(scopes, Set.of(TOKENS_MANAGE)));
  }

  public boolean isWithin(Grant other) {
    return account.equals(other.account)
        && other.scopes.containsAll(scopes)
        && other.shops.covers(shops);
  }

  void requireScopes(Set<Scope> needed) {
    if (scopes.containsAll(needed)) {
      return;
    }
    List<String> missing =
        Scope.namesOf(needed.stream().filter(scope -> !scopes.contains(scope)).toList());
    throw Reason.INSUFFICIENT_SCOPE
        .because(
            "This needs "
                + String.join(" and ", missing)
                + ". Use a credential that has it, from a person whose role allows it.")
        .with("missing_scopes", missing);
  }
}

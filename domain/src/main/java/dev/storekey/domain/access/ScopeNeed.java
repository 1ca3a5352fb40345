package dev.storekey.domain.access;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sets;
import java.util.List;
import java.util.Set;

/**
 * The scopes that a check asks for.
 *
 * @param all each of these is needed
 * @param anyOf unless it is empty, at least one of these is needed too
 * @param onAnyShop whether the caller, who names no shop, keeps the request to the shops in the
 *     reply
 */
public record ScopeNeed(Set<Scope> all, List<Scope> anyOf, boolean onAnyShop) {
  public ScopeNeed {
    all = Set.copyOf(all);
    anyOf = List.copyOf(anyOf);
  }

  /** Each scope that it names, needed or not. */
  public Set<Scope> named() {
    return Sets.union(all, Set.copyOf(anyOf));
  }

  /** Whether a check that names no shop asks for a right over every shop of the account. */
  boolean isOverEveryShop() {
    return !onAnyShop && !(all.isEmpty() && anyOf.isEmpty());
  }

  /**
   * The scopes that the check uses of this grant. Of {@code anyOf} that is one at most: the first
   * that the grant has. A token that is narrowed to what it used then still passes.
   */
  Set<Scope> usedOf(Grant grant) {
    if (anyOf.isEmpty() || anyOf.stream().anyMatch(all::contains)) {
      return all;
    }
    Scope held =
        anyOf.stream()
            .filter(grant.scopes()::contains)
            .findFirst()
            .orElseThrow(() -> unmetBy(grant));
    return Sets.union(all, Set.of(held));
  }

  private Refusal unmetBy(Grant grant) {
    Set<Scope> choices = Set.copyOf(anyOf);
    return Reason.INSUFFICIENT_SCOPE
        .because(
            "This needs one of "
                + String.join(", ", Scope.namesOf(choices))
                + ". Use a credential that has one, from a person whose role allows it.")
        .with(
            "missing_scopes", Scope.namesOf(Sets.union(Sets.minus(all, grant.scopes()), choices)));
  }
}

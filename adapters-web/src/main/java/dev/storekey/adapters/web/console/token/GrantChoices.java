package dev.storekey.adapters.web.console.token;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static java.util.Comparator.comparing;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.page.ShopChoices;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.ShopSet;
import java.util.List;
import java.util.Set;

/**
 * The scopes and shops that the viewer can choose from in a {@link GrantForm}.
 *
 * @param held those of the scopes that can be given
 * @param holder whose role decides that, as in "Your role"
 */
public record GrantChoices(
    PageLayout layout,
    ScopeRegistry registry,
    Set<Scope> scopes,
    Set<Scope> held,
    String holder,
    ShopChoices shops) {
  /** The scopes by name, but with live deployment last, so that it is next to its warning. */
  public List<Scope> scopesInOrder() {
    return scopes.stream()
        .sorted(
            comparing((Scope scope) -> scope.equals(SETTINGS_DEPLOY_LIVE))
                .thenComparing(Scope::name))
        .toList();
  }

  public String describe(Scope scope) {
    return registry.descriptions().getOrDefault(scope, "");
  }

  public String whyNotHeld() {
    return layout.gainsBySigningIn()
        ? "This sign-in does not have this"
        : holder + " does not have this";
  }

  /** A one-line summary of a grant's scopes and shops. */
  public static String summaryOf(Grant grant) {
    return (grant.scopes().isEmpty()
            ? "no scope"
            : String.join(", ", Scope.namesOf(grant.scopes())))
        + " on "
        + (grant.shops().equals(ShopSet.ALL)
            ? "all shops"
            : grant.coversSomeShop() ? String.join(", ", grant.shops().names()) : "no shop");
  }
}

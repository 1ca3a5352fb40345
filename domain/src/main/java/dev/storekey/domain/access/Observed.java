package dev.storekey.domain.access;

import static java.util.stream.Collectors.toSet;

import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The scopes and shops that a credential was seen to use. Entries are added, never removed. */
public record Observed(Set<Scope> scopes, Set<ShopDomain> shops) {
  public static final Observed NOTHING = new Observed(Set.of(), Set.of());

  /**
   * One more than a grant can list. Reaching it shows that the shops used are too many for a
   * grant's list, so no more need to be recorded.
   */
  private static final int MAX_SHOPS = ShopSet.Listed.MAX_SIZE + 1;

  public Observed {
    scopes = Set.copyOf(scopes);
    shops = Sets.atMost(MAX_SHOPS, shops);
  }

  /** Builds the value from stored scope names and shop domains. */
  public static Observed named(List<String> scopes, List<String> shops) {
    return new Observed(Scope.named(scopes), Sets.map(shops, ShopDomain::new));
  }

  public List<String> shopNames() {
    return Sets.sortedNames(shops, ShopDomain::value);
  }

  /** Whether recording a use of these scopes and this shop would add nothing. */
  public boolean covers(Set<Scope> used, @Nullable ShopDomain shop) {
    return scopes.containsAll(used) && (shop == null || shops.contains(shop) || hasTooManyShops());
  }

  public Observed plus(Observed more) {
    return new Observed(
        Sets.union(scopes, more.scopes), hasTooManyShops() ? shops : Sets.union(shops, more.shops));
  }

  /** The shops that were used; empty if no use named one, or if they are too many to list. */
  public Optional<ShopSet> listOfShops() {
    return shops.isEmpty() || hasTooManyShops()
        ? Optional.empty()
        : Optional.of(new ShopSet.Listed(shops));
  }

  /** These uses, less those of other shops. */
  public Observed within(ShopSet visible) {
    return new Observed(scopes, shops.stream().filter(visible::contains).collect(toSet()));
  }

  /** The part of a grant that was used. */
  public Grant partOf(Grant grant) {
    ShopSet used = listOfShops().filter(grant.shops().byDomain()::covers).orElse(grant.shops());
    return new Grant(
        grant.account(),
        grant.cappedAt(scopes).scopes(),
        grant.shops() instanceof ShopSet.Listed listed
            ? listed.keeping((domain, any) -> used.contains(domain))
            : used);
  }

  public Set<Scope> unusedScopesOf(Grant grant) {
    return Sets.minus(grant.scopes(), scopes);
  }

  private boolean hasTooManyShops() {
    return shops.size() == MAX_SHOPS;
  }
}

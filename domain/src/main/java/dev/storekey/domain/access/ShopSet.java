package dev.storekey.domain.access;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;
import java.util.Set;

/**
 * The shops of a {@link Grant}: either all of the account's shops, including those registered
 * later, or a fixed list.
 */
public sealed interface ShopSet {
  ShopSet ALL = new All();

  boolean contains(ShopDomain shop);

  boolean covers(ShopSet other);

  /** The written form: {@code ["*"]}, or the domains in order. */
  List<String> names();

  static ShopSet only(ShopDomain shop) {
    return new Listed(Set.of(shop));
  }

  /** The reverse of {@link #names()}. */
  static ShopSet parse(List<String> names) {
    if (names.equals(ALL.names())) {
      return ALL;
    }
    if (names.contains(All.WILDCARD)) {
      throw Refusal.invalid("shops", "must be either [\"*\"] or a list of domains, not both");
    }
    return new Listed(Sets.map(names, name -> ShopDomain.in("shops", name)));
  }

  /** Every shop of the account. */
  record All() implements ShopSet {
    private static final String WILDCARD = "*";

    @Override
    public boolean contains(ShopDomain shop) {
      return true;
    }

    @Override
    public boolean covers(ShopSet other) {
      return true;
    }

    @Override
    public List<String> names() {
      return List.of(WILDCARD);
    }
  }

  /** These shops and no others. */
  record Listed(Set<ShopDomain> domains) implements ShopSet {
    static final int MAX_SIZE = 500;

    public Listed {
      if (domains.isEmpty() || domains.size() > MAX_SIZE) {
        throw Refusal.invalid(
            "shops", "must list from 1 to " + MAX_SIZE + " shops, or be [\"*\"] for all");
      }
      domains = Set.copyOf(domains);
    }

    @Override
    public boolean contains(ShopDomain shop) {
      return domains.contains(shop);
    }

    @Override
    public boolean covers(ShopSet other) {
      return other instanceof Listed listed && domains.containsAll(listed.domains);
    }

    @Override
    public List<String> names() {
      return Sets.sortedNames(domains, ShopDomain::value);
    }
  }
}

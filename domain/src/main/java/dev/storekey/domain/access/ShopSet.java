package dev.storekey.domain.access;

import static java.util.stream.Collectors.toSet;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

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

  /** No shop at all. It is what remains of a list when each of its shops is taken away. */
  static ShopSet none() {
    return Listed.NONE;
  }

  /** The shops that are in both. */
  static ShopSet common(ShopSet some, ShopSet others) {
    if (others.covers(some)) {
      return some;
    }
    return some instanceof Listed listed ? listed.keeping(others::contains) : others;
  }

  /** What is left of a set when a shop is removed from the account. */
  static ShopSet without(ShopSet shops, ShopDomain removed) {
    return shops instanceof Listed listed ? listed.keeping(shop -> !shop.equals(removed)) : shops;
  }

  /**
   * The reverse of {@link #names()}, for text that Storekey wrote. An empty list is {@link
   * #none()}.
   */
  static ShopSet stored(List<String> names) {
    return names.isEmpty() ? none() : parse(names);
  }

  /** Reads the shops that a request names. An empty list is refused. */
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

    /** The only empty set that is accepted, so that no caller makes an empty list by mistake. */
    private static final Set<ShopDomain> NO_DOMAINS = Collections.unmodifiableSet(new HashSet<>());

    private static final Listed NONE = new Listed(NO_DOMAINS);

    @SuppressWarnings("ReferenceEquality") // See NO_DOMAINS.
    public Listed {
      if ((domains.isEmpty() && domains != NO_DOMAINS) || domains.size() > MAX_SIZE) {
        throw Refusal.invalid(
            "shops", "must list from 1 to " + MAX_SIZE + " shops, or be [\"*\"] for all");
      }
      domains = Set.copyOf(domains);
    }

    /** Those of these shops that pass the test, which may be none. */
    private Listed keeping(Predicate<ShopDomain> test) {
      Set<ShopDomain> kept = domains.stream().filter(test).collect(toSet());
      return kept.isEmpty() ? NONE : new Listed(kept);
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

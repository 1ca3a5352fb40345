package dev.storekey.domain.access;

import static java.util.stream.Collectors.toMap;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * The shops of a {@link Grant}: either all of the account's shops, including those registered
 * later, or a fixed list.
 *
 * <p>A list names each shop by its domain and its generation, which is how many times the account
 * had removed that domain when the shop was registered. So a list never comes to mean a later shop
 * with the same domain, and {@link RemovedShops} can tell which of its shops have gone.
 */
public sealed interface ShopSet {
  ShopSet ALL = new All();

  /** Whether it has a shop with this domain, of any generation. */
  boolean contains(ShopDomain domain);

  /** Whether it has this very shop. It does not look at the shop's owner. */
  boolean contains(AskedShop.Registered shop);

  boolean covers(ShopSet other);

  /** The form that callers see: {@code ["*"]}, or the domains in order. */
  List<String> names();

  /**
   * The form that stores keep, in which a later generation follows its domain: {@code a.test#2}.
   */
  List<String> storedNames();

  /** The same domains with no generations, as a request names them. */
  ShopSet byDomain();

  static ShopSet only(ShopDomain shop) {
    return new Listed(Set.of(shop));
  }

  /** The list of these shops, which may be none. */
  static ShopSet of(Collection<? extends AskedShop> shops) {
    return new Listed(
        shops.stream()
            .collect(
                toMap(
                    AskedShop::domain,
                    shop -> shop instanceof AskedShop.Registered known ? known.generation() : 0)));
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
    return some instanceof Listed listed && others instanceof Listed other
        ? listed.keeping(other::has)
        : others;
  }

  /** The reverse of {@link #storedNames()}. An empty list is {@link #none()}. */
  static ShopSet stored(List<String> names) {
    if (names.equals(ALL.names())) {
      return ALL;
    }
    Map<ShopDomain, Integer> generations = new HashMap<>();
    for (String name : names) {
      int mark = name.indexOf('#');
      generations.put(
          new ShopDomain(mark < 0 ? name : name.substring(0, mark)),
          mark < 0 ? 0 : Integer.parseInt(name.substring(mark + 1)));
    }
    return new Listed(generations);
  }

  /**
   * Reads the domains that a request names. An empty list is refused. They must be looked up before
   * they are given to anybody, since a request does not know their generations.
   */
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
    public boolean contains(ShopDomain domain) {
      return true;
    }

    @Override
    public boolean contains(AskedShop.Registered shop) {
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

    @Override
    public List<String> storedNames() {
      return names();
    }

    @Override
    public ShopSet byDomain() {
      return this;
    }
  }

  /** These shops and no others. */
  record Listed(Map<ShopDomain, Integer> generations) implements ShopSet {
    static final int MAX_SIZE = 500;

    private static final Listed NONE = new Listed(Map.of());

    public Listed {
      if (generations.size() > MAX_SIZE) {
        throw wrongSize();
      }
      generations = Map.copyOf(generations);
    }

    /** The first generation of each domain. No domain at all is refused, as surely a slip. */
    public Listed(Set<ShopDomain> domains) {
      this(domains.stream().collect(toMap(domain -> domain, domain -> 0)));
      if (domains.isEmpty()) {
        throw wrongSize();
      }
    }

    public Set<ShopDomain> domains() {
      return generations.keySet();
    }

    /** Those of these shops that pass a test of their domain and generation, which may be none. */
    public Listed keeping(BiPredicate<ShopDomain, Integer> test) {
      Map<ShopDomain, Integer> kept = new HashMap<>(generations);
      return kept.entrySet().removeIf(shop -> !test.test(shop.getKey(), shop.getValue()))
          ? new Listed(kept)
          : this;
    }

    @Override
    public boolean contains(ShopDomain domain) {
      return generations.containsKey(domain);
    }

    @Override
    public boolean contains(AskedShop.Registered shop) {
      return has(shop.domain(), shop.generation());
    }

    @Override
    public boolean covers(ShopSet other) {
      return other instanceof Listed listed
          && listed.generations.entrySet().stream()
              .allMatch(shop -> has(shop.getKey(), shop.getValue()));
    }

    @Override
    public List<String> names() {
      return Sets.sortedNames(domains(), ShopDomain::value);
    }

    @Override
    public List<String> storedNames() {
      return Sets.sortedNames(
          generations.entrySet(),
          shop -> shop.getKey().value() + (shop.getValue() == 0 ? "" : "#" + shop.getValue()));
    }

    @Override
    public ShopSet byDomain() {
      return generations.isEmpty() ? this : new Listed(domains());
    }

    private boolean has(ShopDomain domain, int generation) {
      return generations.getOrDefault(domain, -1) == generation;
    }

    private static Refusal wrongSize() {
      return Refusal.invalid(
          "shops", "must list from 1 to " + MAX_SIZE + " shops, or be [\"*\"] for all");
    }
  }
}

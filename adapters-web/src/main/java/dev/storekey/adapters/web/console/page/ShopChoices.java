package dev.storekey.adapters.web.console.page;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a shop picker offers.
 *
 * @param everything the label of the choice that takes all that can be given; null if there is none
 */
public record ShopChoices(List<String> domains, @Nullable String everything) {
  private static final int NAMED_IN_A_SUMMARY = 3;

  /** Offers those of the shops that are within the ceiling, singly or all at once. */
  public static ShopChoices within(ShopSet ceiling, List<Shop> shops) {
    return new ShopChoices(
        shops.stream().map(Shop::domain).filter(ceiling::contains).map(ShopDomain::value).toList(),
        ceiling.equals(ShopSet.ALL)
            ? "All shops, including later ones"
            : "All of these: " + summaryOf(ceiling));
  }

  /** A few words for a set of shops, however long it is. */
  public static String summaryOf(ShopSet shops) {
    List<String> names = shops.names();
    if (shops.equals(ShopSet.ALL)) {
      return "all shops";
    }
    if (names.size() > NAMED_IN_A_SUMMARY) {
      return String.join(", ", names.subList(0, NAMED_IN_A_SUMMARY - 1))
          + " and "
          + (names.size() - NAMED_IN_A_SUMMARY + 1)
          + " more";
    }
    return names.isEmpty() ? "no shop" : String.join(", ", names);
  }
}

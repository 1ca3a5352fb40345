package dev.storekey.adapters.web.console.page;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.domain.access.ShopSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is chosen in a shop picker. {@code all} stands for everything that it offers. */
public record PickedShops(boolean all, List<String> domains) {
  public static PickedShops of(ShopSet shops) {
    boolean all = shops.equals(ShopSet.ALL);
    return new PickedShops(all, all ? List.of() : shops.names());
  }

  public static PickedShops typedIn(Form form) {
    return new PickedShops(form.text("reach").equals("all"), form.all("shops"));
  }

  /**
   * The shops that were ticked; null if everything was chosen, which use cases take as their
   * default.
   */
  public static @Nullable ShopSet tickedIn(Form form) {
    return typedIn(form).all ? null : ShopSet.parse(form.ticked("shops"));
  }

  /** The shops that an owner ticked. Ticking every one means all shops, now and later. */
  public static ShopSet chosenIn(Form form) {
    return requireNonNullElse(tickedIn(form), ShopSet.ALL);
  }

  /** So that in a long list the ticked ones are seen without scrolling. */
  public List<String> tickedFirst(List<String> offered) {
    Set<String> ticked = Set.copyOf(domains);
    return offered.stream().sorted(comparing(shop -> !ticked.contains(shop))).toList();
  }
}

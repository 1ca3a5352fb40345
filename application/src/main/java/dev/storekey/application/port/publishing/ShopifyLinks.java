package dev.storekey.application.port.publishing;

import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.shared.ShopId;
import java.util.List;
import java.util.Optional;

/** The shops that are published to Shopify. */
public interface ShopifyLinks {

  /** Replaces whatever link the shop has. */
  void put(ShopifyLink link);

  /**
   * Stores {@code next} if the stored link has the same id and the previous revision. Otherwise it
   * changes nothing and returns false.
   */
  boolean advanceTo(ShopifyLink next);

  /** Removes the link, tokens and all; false if there was none. */
  boolean remove(ShopId shop);

  Optional<ShopifyLink> find(ShopId shop);

  /** Every shop that has a link, in no order. Recent writes may be missing. */
  List<ShopId> all();
}

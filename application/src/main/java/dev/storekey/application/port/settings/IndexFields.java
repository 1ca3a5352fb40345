package dev.storekey.application.port.settings;

import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.shared.Refusal;
import java.util.List;
import java.util.Optional;

/** Fetches the fields of a shop's search index from the cell that serves the shop. */
@FunctionalInterface
public interface IndexFields {

  /**
   * Asks the account's cell; empty if Storekey is not configured to call that cell.
   *
   * @throws Refusal {@code upstream_unavailable} if the cell gives no usable answer
   */
  Optional<List<Field>> of(ShopPermit permit);
}

package dev.storekey.application.port;

import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.account.Field;
import java.util.List;
import java.util.Optional;

/** The fields that a shop's search index really has. */
@FunctionalInterface
public interface IndexFields {

  /**
   * From the account's own cell; empty if Storekey has not been told how to ask that cell.
   *
   * @throws Refusal {@code upstream_unavailable} if the cell does not say
   */
  Optional<List<Field>> of(ShopPermit permit);
}

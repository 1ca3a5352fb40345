package dev.storekey.adapters.web.account;

import dev.storekey.domain.account.Shop;
import io.micronaut.serde.annotation.Serdeable;

/** A shop. */
@Serdeable
public record ShopEntry(String domain, String name) {

  public static ShopEntry of(Shop shop) {
    return new ShopEntry(shop.domain().value(), shop.name());
  }
}

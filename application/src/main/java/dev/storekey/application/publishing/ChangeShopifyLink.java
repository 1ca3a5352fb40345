package dev.storekey.application.publishing;

import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.domain.settings.ShopifyLink;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Changes a shop's link to Shopify, again if another writer gets there first. */
public final class ChangeShopifyLink {
  private final ShopifyLinks links;

  public ChangeShopifyLink(ShopifyLinks links) {
    this.links = links;
  }

  /** Applies a change to the link as it now is; empty if it has been replaced or removed. */
  public Optional<ShopifyLink> change(ShopifyLink link, UnaryOperator<ShopifyLink> change) {
    Optional<ShopifyLink> next;
    do {
      next = links.find(link.shop()).filter(stored -> stored.id().equals(link.id())).map(change);
    } while (next.isPresent() && !links.advanceTo(next.get()));
    return next;
  }
}

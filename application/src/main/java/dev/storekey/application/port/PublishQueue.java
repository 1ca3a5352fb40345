package dev.storekey.application.port;

import dev.storekey.domain.shared.ShopId;

/** Gets a shop's live settings published soon. It may forget: the store knows what is owed. */
@FunctionalInterface
public interface PublishQueue {

  void add(ShopId shop);
}

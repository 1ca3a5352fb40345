package dev.storekey.application.port.publishing;

import dev.storekey.domain.shared.ShopId;

/**
 * Asks for a shop's live settings to be published soon. The queue need not be durable, because the
 * store records which shops have an unpublished version.
 */
@FunctionalInterface
public interface PublishQueue {

  void add(ShopId shop);
}

package dev.storekey.application.health;

import dev.storekey.application.port.store.Store;

/** A node is ready when its store answers. The identity provider is not on the request path. */
public final class CheckReadiness {
  private final Store store;

  public CheckReadiness(Store store) {
    this.store = store;
  }

  public void requireReady() {
    store.ping();
  }
}

package dev.storekey.bootstrap.moving;

import dev.storekey.application.port.store.Store;
import dev.storekey.application.upgrade.RunningNodes;
import dev.storekey.bootstrap.settings.StartupException;

/**
 * Checks that no node uses a shared store while a command works on it. The embedded store has a
 * lock on its folder instead.
 */
record IdleStore(RunningNodes nodes) {
  /**
   * Watches for a few seconds, if a node has ever run. {@code otherwise} is the part of the error
   * that says what was not done.
   */
  static IdleStore require(Store store, String otherwise) {
    RunningNodes nodes = new RunningNodes(store.heartbeats()::last);
    if (nodes.areSeen()) {
      throw new StartupException(
          "The store is in use by a running node. " + otherwise + " Stop every node first.");
    }
    return new IdleStore(nodes);
  }

  void requireStill(String otherwise) {
    if (nodes.haveBeaten()) {
      throw new StartupException(
          "A node started on the store meanwhile. "
              + otherwise
              + " Stop every node, and run this again.");
    }
  }
}

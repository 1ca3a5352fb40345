package dev.storekey.application.port.store;

import java.util.function.Consumer;

/**
 * The facts of a store whose reads never wait for the network or for a write, so that an event loop
 * may make them.
 */
public non-sealed interface LocalFacts extends FactSource {
  /** Runs the reads against one view of the store. They must not write, nor keep the view. */
  void inOneRead(Consumer<Found> reads);
}

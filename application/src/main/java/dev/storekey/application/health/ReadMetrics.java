package dev.storekey.application.health;

import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.access.ServiceRight;
import java.util.function.Supplier;

/** Gives the node's metrics to a service key that may have them. */
public final class ReadMetrics {
  private final Supplier<String> scrape;

  public ReadMetrics(Supplier<String> scrape) {
    this.scrape = scrape;
  }

  public String of(PlatformCaller caller) {
    caller.require(ServiceRight.METRICS);
    return scrape.get();
  }
}

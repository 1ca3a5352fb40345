package dev.storekey.interop;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.ProxyContract;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Traefik's forward auth, on the example's file. */
@EnabledIfEnvironmentVariable(
    named = "INTEROP_CONDA",
    matches = ".+",
    disabledReason = "needs micromamba")
class TraefikIT extends ProxyContract {
  TraefikIT() {
    super("traefik");
  }

  /**
   * Traefik resolves dots and doubled slashes itself, and both asks about and forwards the result.
   */
  @Override
  protected List<String> ambiguousPaths() {
    return List.of(
        orders + "/../../../../secret",
        orders + "/%2e%2e/%2e%2e/secret",
        orders + "/..%2f..%2f..",
        orders + ";a");
  }

  /** Traefik does not send the request's own Host when it asks. */
  @Override
  protected String ownOrigin(Client atTheProxy) {
    return Guarded.SERVER.url();
  }
}

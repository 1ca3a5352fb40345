package dev.storekey.adapters.identity.app;

import dev.storekey.domain.shared.ClientId;
import dev.storekey.upstream.Upstream;
import java.net.URI;

/**
 * Fetches what an app keeps on its own hosts.
 *
 * @param loopbackToo whether any app may be on this machine, as in development
 */
public record AppHosts(boolean loopbackToo) {
  /** Only the host of a listed app's own id need not be public. Redirects are not followed. */
  String get(URI address, ClientId app, boolean listed) {
    return Upstream.ofStranger(
            "The app's host",
            listed && app.isAddress() ? app.address().getHost() : null,
            loopbackToo)
        .get(address);
  }
}

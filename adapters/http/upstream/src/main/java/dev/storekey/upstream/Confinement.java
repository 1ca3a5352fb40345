package dev.storekey.upstream;

import dev.storekey.domain.shared.Text;
import dev.storekey.network.CallFailures;
import dev.storekey.network.Proxies;
import java.net.URI;
import java.util.Optional;

/**
 * Where a customer's service may send Storekey: to its own host, which the platform chose, and to
 * public addresses.
 *
 * <p>Its own host is known by name. Another name for the same private address could be another
 * service behind one load balancer.
 */
record Confinement(String ownHost, PublicHosts others) {

  boolean isOwnHost(URI url) {
    return withoutFinalDot(ownHost).equalsIgnoreCase(withoutFinalDot(url.getHost()));
  }

  /** False for a host that cannot be looked up now, since each call is judged again anyway. */
  boolean forbids(URI url) {
    try {
      if (!isOwnHost(url)) {
        others.addressOf(url.getHost());
      }
      return false;
    } catch (PublicHosts.NotFound e) {
      return false;
    } catch (PublicHosts.NotPublic e) {
      return true;
    }
  }

  /** Says why a {@link PinnedCall} failed, if the cause is one that only such a call has. */
  static Optional<String> explain(Throwable failure, URI url) {
    if (failure instanceof PublicHosts.NotFound) {
      return Optional.of(
          "the host "
              + hostOf(url)
              + " is unknown to this server's DNS, which is asked even behind a proxy, to check that the address is public");
    }
    if (failure instanceof PinnedClients.TunnelRefused refused) {
      return Optional.of(
          Proxies.installedFor(url)
                  .map(proxy -> CallFailures.refusedBy(proxy, refused.status))
                  .orElse("the proxy answered " + refused.status)
              + " (it is asked for "
              + hostOf(url)
              + " by IP address)");
    }
    return Optional.empty();
  }

  static String hostOf(URI url) {
    return Text.clipped(url.getHost(), Text.NAME_LENGTH);
  }

  private static String withoutFinalDot(String host) {
    return host.replaceFirst("\\.$", "");
  }
}

package dev.storekey.upstream;

import dev.storekey.network.PublicAddresses;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.function.Predicate;

/** Looks a host up, and gives its address only if that is public. */
record PublicHosts(Resolver resolver, Predicate<InetAddress> isPublic) {
  static final PublicHosts BY_DNS =
      new PublicHosts(InetAddress::getByName, PublicAddresses::isPublic);
  static final PublicHosts OR_LOOPBACK =
      new PublicHosts(
          InetAddress::getByName,
          address -> address.isLoopbackAddress() || PublicAddresses.isPublic(address));

  interface Resolver {
    InetAddress addressOf(String host) throws UnknownHostException;
  }

  /** The message has the address, so it is for the log and not for a caller. */
  static final class NotPublic extends IOException {
    private static final long serialVersionUID = 1L;

    NotPublic(String host, InetAddress address) {
      super(host + " is at " + address.getHostAddress());
    }
  }

  /** Distinct from an {@link UnknownHostException}, which may be about the proxy's name. */
  static final class NotFound extends IOException {
    private static final long serialVersionUID = 1L;

    NotFound(UnknownHostException cause) {
      super(cause);
    }
  }

  InetAddress addressOf(String host) throws NotPublic, NotFound {
    try {
      // Rebuilt from its bytes, which drops an IPv6 zone: that would choose a network interface.
      InetAddress address = InetAddress.getByAddress(resolver.addressOf(host).getAddress());
      if (!isPublic.test(address)) {
        throw new NotPublic(host, address);
      }
      return address;
    } catch (UnknownHostException e) {
      throw new NotFound(e);
    }
  }
}

package dev.storekey.network;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressNetwork.IPAddressGenerator;
import inet.ipaddr.IPAddressString;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Stream;

/** Tells the internet's addresses from those that lead into a private network or to this host. */
public final class PublicAddresses {
  private static final List<IPAddress> RESERVED =
      Stream.of(
              "0.0.0.0/8", // "This network", which reaches this host
              "10.0.0.0/8",
              "100.64.0.0/10", // Carrier-grade NAT, which clouds and VPNs use too
              "127.0.0.0/8",
              "168.63.129.16/32", // Azure's services for the host
              "169.254.0.0/16", // Link-local, with clouds' metadata services
              "172.16.0.0/12",
              "192.0.0.0/24", // Protocol assignments
              "192.0.2.0/24", // Documentation
              "192.88.99.0/24", // 6to4 relays
              "192.168.0.0/16",
              "198.18.0.0/15", // Benchmarking
              "198.51.100.0/24", // Documentation
              "203.0.113.0/24", // Documentation
              "224.0.0.0/3", // Multicast, future use and broadcast
              "2001::/23", // Protocol assignments, with Teredo's tunnels to IPv4
              "2001:db8::/32", // Documentation
              "2002::/16", // 6to4's tunnels to IPv4
              "3fff::/20") // Documentation
          .map(PublicAddresses::network)
          .toList();

  /** Every IPv6 address outside it is local, multicast, unassigned or a form of an IPv4 address. */
  private static final IPAddress GLOBAL_IPV6 = network("2000::/3");

  /** How a host that has only IPv6 reaches the IPv4 address in the last four bytes (RFC 6052). */
  private static final IPAddress NAT64 = network("64:ff9b::/96");

  private PublicAddresses() {}

  public static boolean isPublic(InetAddress address) {
    IPAddress ip = new IPAddressGenerator().from(address.getAddress());
    return isPublic(NAT64.contains(ip) ? ip.toIPv6().getEmbeddedIPv4Address() : ip);
  }

  private static boolean isPublic(IPAddress address) {
    return (address.isIPv4() || GLOBAL_IPV6.contains(address))
        && RESERVED.stream().noneMatch(network -> network.contains(address));
  }

  private static IPAddress network(String cidr) {
    return new IPAddressString(cidr).getAddress();
  }
}

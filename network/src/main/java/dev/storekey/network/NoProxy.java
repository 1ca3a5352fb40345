package dev.storekey.network;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The hosts in {@code NO_PROXY}. An entry is {@code *}, a domain with its subdomains, an IP address
 * or a CIDR network. A domain or an address may have a port. No name is looked up.
 */
record NoProxy(List<String> entries) {
  private static final Pattern WITH_PORT = Pattern.compile("(\\[.*]|[^:]*):(\\d{1,5})");
  private static final Pattern NETWORK = Pattern.compile("(.+)/(\\d{1,3})");
  private static final Pattern IPV4 =
      Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}");

  static NoProxy parse(String list) {
    return new NoProxy(
        Stream.of(list.toLowerCase(Locale.ROOT).split("[\\s,;]+"))
            .filter(entry -> !entry.isEmpty())
            .toList());
  }

  boolean covers(String host, int port) {
    String name = bare(host.toLowerCase(Locale.ROOT));
    return entries.stream().anyMatch(entry -> covers(entry, name, port));
  }

  static boolean isLoopback(String host) {
    return host.equalsIgnoreCase("localhost")
        || literal(bare(host)).filter(InetAddress::isLoopbackAddress).isPresent();
  }

  private static boolean covers(String entry, String host, int port) {
    Matcher withPort = WITH_PORT.matcher(entry);
    if (withPort.matches()) {
      return Integer.parseInt(withPort.group(2)) == port && covers(withPort.group(1), host, port);
    }
    if (entry.equals("*")) {
      return true;
    }
    Optional<InetAddress> address = literal(host);
    if (address.isPresent()) {
      return isIn(address.get(), entry);
    }
    String domain = bare(entry).replaceFirst("^\\*?\\.", "");
    return host.equals(domain) || host.endsWith("." + domain);
  }

  private static boolean isIn(InetAddress address, String entry) {
    Matcher network = NETWORK.matcher(entry);
    if (!network.matches()) {
      return literal(bare(entry)).filter(address::equals).isPresent();
    }
    byte[] bytes = address.getAddress();
    int hostBits = Math.max(0, bytes.length * Byte.SIZE - Integer.parseInt(network.group(2)));
    return literal(bare(network.group(1)))
        .map(InetAddress::getAddress)
        .filter(base -> base.length == bytes.length)
        .filter(
            base -> new BigInteger(1, base).xor(new BigInteger(1, bytes)).bitLength() <= hostBits)
        .isPresent();
  }

  /** Without an IPv6 address's brackets, or a domain's final dot. */
  private static String bare(String host) {
    return host.replaceAll("^\\[|]$|\\.$", "");
  }

  private static Optional<InetAddress> literal(String host) {
    try {
      // The JDK parses text in brackets as IPv6, and never looks it up.
      return host.contains(":") || IPV4.matcher(host).matches()
          ? Optional.of(InetAddress.getByName(host.contains(":") ? "[" + host + "]" : host))
          : Optional.empty();
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }
}

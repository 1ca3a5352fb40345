package dev.storekey.network;

import static dev.storekey.network.IpNetwork.literal;

import java.net.InetAddress;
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
    return IpNetwork.tryParse(entry)
        .map(network -> network.contains(address.getAddress()))
        .orElseGet(() -> literal(bare(entry)).filter(address::equals).isPresent());
  }

  /** Without an IPv6 address's brackets, or a domain's final dot. */
  private static String bare(String host) {
    return host.replaceAll("^\\[|]$|\\.$", "");
  }
}

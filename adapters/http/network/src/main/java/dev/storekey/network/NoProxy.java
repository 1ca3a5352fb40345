package dev.storekey.network;

import inet.ipaddr.AddressStringParameters.RangeParameters;
import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import inet.ipaddr.IPAddressStringParameters;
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

  /** Only whole addresses and CIDR networks. By default, "7" and "10.*" would be addresses too. */
  private static final IPAddressStringParameters PLAIN =
      new IPAddressStringParameters.Builder()
          .allowEmpty(false)
          .allowSingleSegment(false)
          .allow_inet_aton(false)
          .setRangeOptions(RangeParameters.NO_RANGE)
          .toParams();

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
        || addressIn(bare(host)).filter(IPAddress::isLoopback).isPresent();
  }

  private static boolean covers(String entry, String host, int port) {
    Matcher withPort = WITH_PORT.matcher(entry);
    if (withPort.matches()) {
      return Integer.parseInt(withPort.group(2)) == port && covers(withPort.group(1), host, port);
    }
    if (entry.equals("*")) {
      return true;
    }
    Optional<IPAddress> address = addressIn(host);
    if (address.isPresent()) {
      return addressIn(bare(entry))
          .filter(listed -> listed.toPrefixBlock().contains(address.get()))
          .isPresent();
    }
    String domain = bare(entry).replaceFirst("^\\*?\\.", "");
    return host.equals(domain) || host.endsWith("." + domain);
  }

  /** Empty for a name. An IPv4 address in IPv6's form is given as IPv4. */
  private static Optional<IPAddress> addressIn(String text) {
    return Optional.ofNullable(new IPAddressString(text, PLAIN).getAddress())
        .map(address -> address.isIPv4Convertible() ? address.toIPv4() : address);
  }

  /** Without an IPv6 address's brackets, or a domain's final dot. */
  private static String bare(String host) {
    return host.replaceAll("[\\[\\]]|\\.$", "");
  }
}

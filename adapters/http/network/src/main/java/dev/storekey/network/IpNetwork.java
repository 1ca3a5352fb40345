package dev.storekey.network;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A range of IP addresses, such as {@code 10.0.0.0/8}. No name is ever looked up. */
record IpNetwork(InetAddress base, int prefixLength) {
  private static final Pattern CIDR = Pattern.compile("\\[?(.+?)]?/(\\d{1,3})");
  private static final Pattern IPV4 =
      Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}");

  /** Empty if the text is not an address, a slash and a prefix length. */
  static Optional<IpNetwork> tryParse(String text) {
    Matcher parts = CIDR.matcher(text);
    return parts.matches()
        ? literal(parts.group(1)).map(base -> new IpNetwork(base, Integer.parseInt(parts.group(2))))
        : Optional.empty();
  }

  /** The address that the text spells, without brackets; empty if it is a name. */
  static Optional<InetAddress> literal(String host) {
    try {
      // The JDK parses text in brackets as IPv6, and never looks it up.
      return host.contains(":") || IPV4.matcher(host).matches()
          ? Optional.of(InetAddress.getByName(host.contains(":") ? "[" + host + "]" : host))
          : Optional.empty();
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }

  /** {@code address} has 4 bytes or 16. */
  boolean contains(byte[] address) {
    byte[] first = base.getAddress();
    int hostBits = Math.max(0, address.length * Byte.SIZE - prefixLength);
    return first.length == address.length
        && new BigInteger(1, first).xor(new BigInteger(1, address)).bitLength() <= hostBits;
  }
}

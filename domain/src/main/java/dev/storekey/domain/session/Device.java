package dev.storekey.domain.session;

import dev.storekey.domain.shared.Text;
import java.util.ArrayList;
import java.util.List;

/** Where a login came from, so that a person can tell their sessions apart. It grants nothing. */
public record Device(String address, String userAgent) {
  private static final int MAX_LENGTH = 300;
  private static final int IPV6_GROUPS = 8;
  private static final int NETWORK_GROUPS = 4;

  /** Addresses that each stand for one IPv4 caller, behind a translator (RFC 6052, RFC 8215). */
  private static final String TRANSLATED = "64:ff9b:";

  public Device {
    address = Text.clipped(address, MAX_LENGTH);
    userAgent = Text.clipped(userAgent, MAX_LENGTH);
  }

  /**
   * What a rate limit counts this caller under: an IPv4 address, or the /64 of an IPv6 one, since a
   * single caller can use every address in it. The address must be in the form of RFC 5952.
   */
  public String network() {
    if (!address.contains(":") || address.startsWith(TRANSLATED)) {
      return address;
    }
    String[] halves = address.split("::", -1);
    List<String> groups = new ArrayList<>(groupsOf(halves[0]));
    List<String> last = halves.length > 1 ? groupsOf(halves[1]) : List.of();
    while (groups.size() + last.size() < IPV6_GROUPS) {
      groups.add("0");
    }
    groups.addAll(last);
    return String.join(":", groups.subList(0, NETWORK_GROUPS)) + "::/64";
  }

  private static List<String> groupsOf(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(":", -1));
  }
}

package dev.storekey.adapters.web.http.config;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.session.Device;
import io.micronaut.http.HttpHeaders;
import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The proxies whose {@code X-Forwarded-For} is believed. */
public final class TrustedProxies {
  private final List<IpSubnetFilterRule> networks;

  private TrustedProxies(List<IpSubnetFilterRule> networks) {
    this.networks = networks;
  }

  /**
   * Reads addresses, and networks in CIDR form.
   *
   * @throws IllegalArgumentException if an entry is neither
   */
  public static TrustedProxies parse(List<String> entries) {
    return new TrustedProxies(entries.stream().map(TrustedProxies::network).toList());
  }

  public Device deviceOf(HttpHeaders headers, InetSocketAddress peer) {
    InetAddress client = clientBehind(peer.getAddress(), headers.getAll("X-Forwarded-For"));
    return new Device(
        NetUtil.toAddressString(client),
        requireNonNullElse(headers.get(HttpHeaders.USER_AGENT), ""));
  }

  /**
   * Finds the client's address by walking {@code X-Forwarded-For} backwards from the peer, and
   * stopping at the first hop that is not a trusted proxy. The client can forge earlier entries.
   */
  public InetAddress clientBehind(InetAddress peer, List<String> forwardedFor) {
    List<String> hops = List.of(String.join(",", forwardedFor).split(",", -1));
    InetAddress client = peer;
    for (int i = hops.size() - 1; i >= 0 && isTrusted(client); i--) {
      InetAddress hop = addressIn(hops.get(i));
      if (hop == null) {
        break;
      }
      client = hop;
    }
    return client;
  }

  /**
   * Reads one hop, which a proxy may write in quotes, with a port, or with an IPv6 address's
   * brackets or zone. Null for anything else, such as "unknown".
   */
  private static @Nullable InetAddress addressIn(String hop) {
    String text = hop.strip().replaceAll("^\"|\"$", "");
    InetAddress whole = literal(text);
    return whole != null ? whole : literal(text.replaceFirst(":\\d{1,5}$", ""));
  }

  private static @Nullable InetAddress literal(String text) {
    return NetUtil.createInetAddressFromIpAddressString(
        text.replaceFirst("^\\[(.*)]$", "$1").replaceFirst("%[\\w.-]*$", ""));
  }

  private boolean isTrusted(InetAddress address) {
    return networks.stream()
        .anyMatch(network -> network.matches(new InetSocketAddress(address, 0)));
  }

  private static IpSubnetFilterRule network(String entry) {
    String[] parts = entry.split("/", 2);
    InetAddress address = NetUtil.createInetAddressFromIpAddressString(parts[0]);
    if (address == null) {
      throw new IllegalArgumentException("Not an IP address");
    }
    int bits =
        parts.length == 2 ? Integer.parseInt(parts[1]) : address.getAddress().length * Byte.SIZE;
    return new IpSubnetFilterRule(address, bits, IpFilterRuleType.ACCEPT);
  }
}

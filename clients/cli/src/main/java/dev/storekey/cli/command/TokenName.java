package dev.storekey.cli.command;

import dev.storekey.cli.api.LoginRequest;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The default name of a login's token, as shown in the console. */
final class TokenName {
  private TokenName() {}

  static String forThisMachine(Map<String, String> environment) {
    String name = "storekey login" + host(environment).map(host -> " on " + host).orElse("");
    return name.substring(0, Math.min(name.length(), LoginRequest.MAX_NAME_LENGTH));
  }

  /**
   * Tries environment variables first, since the JDK does a name lookup that can be slow or fail.
   */
  private static Optional<String> host(Map<String, String> environment) {
    return Stream.of("HOSTNAME", "COMPUTERNAME")
        .map(variable -> environment.getOrDefault(variable, "").strip())
        .filter(host -> !host.isEmpty())
        .findFirst()
        .or(TokenName::resolvedHost);
  }

  private static Optional<String> resolvedHost() {
    try {
      return Optional.of(InetAddress.getLocalHost().getHostName());
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }
}

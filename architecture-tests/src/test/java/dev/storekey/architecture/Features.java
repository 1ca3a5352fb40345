package dev.storekey.architecture;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;

/**
 * Which of the application's features may use which. All may use the ports, and the ports use none.
 */
final class Features {
  /** Each feature, and then those that it may use, which come before it. */
  private static final String GRAPH =
      """
      concurrent:
      health:
      identity:
      mapping:
      outbox:
      tenant:         concurrent
      webhook:
      audit:          concurrent tenant
      publishing:     tenant
      legacy:         audit tenant
      membership:     audit tenant
      revocation:     audit mapping membership
      account:        audit membership publishing tenant
      cookie:         membership
      directory:      audit identity membership tenant
      dump:           audit mapping membership tenant
      federation:     audit membership tenant
      signup:         audit identity membership tenant
      team:           audit membership tenant
      authentication: audit concurrent cookie federation membership revocation tenant
      session:        audit authentication cookie federation membership revocation tenant
      upgrade:        concurrent federation membership tenant
      workspace:      audit cookie membership outbox publishing revocation tenant
      imports:        account audit legacy membership outbox tenant workspace
      token:          audit authentication membership revocation tenant
      settings:       audit concurrent membership outbox tenant token
      rules:          audit membership tenant token workspace
      app:            audit authentication concurrent rules tenant token
      mail:           membership outbox settings tenant token
      platform:       audit membership tenant token webhook workspace
      """;

  private static final Map<String, List<String>> USES =
      GRAPH
          .lines()
          .map(line -> List.of(line.split("[: ]+", 0)))
          .collect(toMap(words -> words.get(0), words -> words.subList(1, words.size())));

  private Features() {}

  static boolean mayUse(String feature, String other) {
    return other.equals(feature)
        || other.equals("port")
        || USES.getOrDefault(feature, List.of()).contains(other);
  }
}

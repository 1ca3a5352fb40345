package dev.storekey.bootstrap.faults;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** What the clients sent and were told, on one clock in nanoseconds, and what is wrong with it. */
final class History {
  static final long NEVER = Long.MAX_VALUE;
  static final int NO_REPLY = 0;

  /**
   * A {@code check} of a credential whose creation was acknowledged. It is good while all that it
   * rests on stands.
   */
  record Check(
      String credential, Set<String> restsOn, int node, long sent, long answered, int status) {
    boolean admitted() {
      return status == 200;
    }

    boolean refused() {
      return status == 401 || status == 403;
    }
  }

  /**
   * A request to take something away. One that was never acknowledged may have worked or not.
   *
   * @param grace how long the other nodes may take to learn of it
   */
  record Revocation(String of, int node, long sent, long acknowledged, Duration grace) {
    boolean binds(Check check) {
      return acknowledged != NEVER
          && check.sent() > acknowledged + (check.node() == node ? 0 : grace.toNanos());
    }

    String kind() {
      return of.substring(0, of.indexOf(' '));
    }
  }

  private final Queue<Check> checks = new ConcurrentLinkedQueue<>();
  private final Map<String, List<Revocation>> revocations = new ConcurrentHashMap<>();

  void add(Check check) {
    checks.add(check);
  }

  void add(Revocation revocation) {
    revocations
        .computeIfAbsent(revocation.of(), any -> new CopyOnWriteArrayList<>())
        .add(revocation);
  }

  Stream<Check> checks() {
    return checks.stream();
  }

  Stream<Revocation> revocations() {
    return revocations.values().stream().flatMap(List::stream);
  }

  Stream<Revocation> against(Check check) {
    return check.restsOn().stream()
        .flatMap(ground -> revocations.getOrDefault(ground, List.of()).stream());
  }

  /** Ask only once every request has been answered or given up. */
  List<String> violations() {
    List<String> found = new ArrayList<>();
    Map<String, Long> firstRefused =
        checks()
            .filter(Check::refused)
            .collect(toMap(History::credentialAtNode, Check::answered, Math::min));
    for (Check check : checks) {
      if (check.admitted()) {
        against(check)
            .filter(revocation -> revocation.binds(check))
            .forEach(
                revocation ->
                    found.add("Admitted after its revocation: " + check + ", " + revocation));
        if (check.sent() > firstRefused.getOrDefault(credentialAtNode(check), NEVER)) {
          found.add("Admitted after it was refused: " + check);
        }
      } else if (check.refused()) {
        if (against(check).noneMatch(revocation -> revocation.sent() < check.answered())) {
          found.add("Refused though never revoked: " + check);
        }
      } else if (check.status() != 503 && check.status() != NO_REPLY) {
        found.add("Neither decided nor unavailable: " + check);
      }
    }
    return found;
  }

  /**
   * By kind of revocation, the refusals that it alone demanded. With none, a run has shown nothing
   * of that kind.
   */
  Map<String, Long> refusalsDemanded() {
    return checks()
        .filter(Check::refused)
        .map(
            check ->
                against(check)
                    .filter(revocation -> revocation.binds(check))
                    .map(Revocation::kind)
                    .distinct()
                    .toList())
        .filter(kinds -> kinds.size() == 1)
        .collect(groupingBy(kinds -> kinds.get(0), TreeMap::new, counting()));
  }

  String summary() {
    return "%d checks by status %s; %d revocations acknowledged and %d not; refusals demanded %s"
        .formatted(
            checks.size(),
            checks().collect(groupingBy(Check::status, TreeMap::new, counting())),
            revocations().filter(each -> each.acknowledged() != NEVER).count(),
            revocations().filter(each -> each.acknowledged() == NEVER).count(),
            refusalsDemanded());
  }

  private static String credentialAtNode(Check check) {
    return check.credential() + " at " + check.node();
  }
}

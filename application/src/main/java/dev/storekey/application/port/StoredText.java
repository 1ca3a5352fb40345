package dev.storekey.application.port;

import static java.util.stream.Collectors.toMap;

import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.JobPattern;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Text formats that more than one store uses. They are in users' data, so they must not change. */
public final class StoredText {
  private StoredText() {}

  /** An invite's uses, one to a line: the time in epoch milliseconds, a space, and the person. */
  public static List<String> linesOfUses(Map<UserId, Instant> uses) {
    return uses.entrySet().stream()
        .map(use -> use.getValue().toEpochMilli() + " " + use.getKey().value())
        .toList();
  }

  public static Map<UserId, Instant> usesIn(List<String> lines) {
    return lines.stream()
        .map(line -> line.split(" ", 2))
        .collect(
            toMap(use -> new UserId(use[1]), use -> Instant.ofEpochMilli(Long.parseLong(use[0]))));
  }

  /** The claims that a CI trust requires, one to a line: the name, {@code =}, and the value. */
  public static List<String> linesOfClaims(JobPattern jobs) {
    return jobs.claims().entrySet().stream()
        .map(claim -> claim.getKey() + "=" + claim.getValue())
        .toList();
  }

  public static JobPattern jobsIn(String issuer, List<String> lines) {
    Map<String, String> claims =
        lines.stream()
            .map(line -> line.split("=", 2))
            .collect(toMap(claim -> claim[0], claim -> claim[1]));
    return new JobPattern(issuer, new TreeMap<>(claims));
  }
}

package dev.storekey.application.port;

import static java.util.stream.Collectors.toMap;

import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Map;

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
}

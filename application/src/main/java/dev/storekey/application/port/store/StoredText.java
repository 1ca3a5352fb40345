package dev.storekey.application.port.store;

import static java.util.stream.Collectors.toMap;

import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Text formats that more than one store uses. They are in users' data, so they must not change. */
public final class StoredText {
  private static final String CUSTOM = "custom:";

  private StoredText() {}

  /** An invite's uses, one to a line: the time in epoch milliseconds, a space, and the person. */
  public static List<String> linesOfUses(Map<UserId, Instant> uses) {
    return uses.entrySet().stream()
        .map(use -> use.getValue().toEpochMilli() + " " + use.getKey().value())
        .sorted()
        .toList();
  }

  public static Map<UserId, Instant> usesIn(List<String> lines) {
    return lines.stream()
        .map(line -> line.split(" ", 2))
        .collect(
            toMap(use -> new UserId(use[1]), use -> Instant.ofEpochMilli(Long.parseLong(use[0]))));
  }

  /**
   * A built-in role's name, or {@code custom:<id>:<name>}. 0.1.0 reads the second as a role that it
   * does not know, which allows nothing.
   */
  public static String of(AssignedRole role) {
    return role instanceof CustomRole.Ref custom
        ? CUSTOM + custom.id() + ":" + custom.name()
        : role.name();
  }

  public static AssignedRole roleIn(String text) {
    if (!text.startsWith(CUSTOM)) {
      return Role.recognise(text);
    }
    int name = text.lastIndexOf(':');
    return new CustomRole.Ref(text.substring(CUSTOM.length(), name), text.substring(name + 1));
  }
}

package dev.storekey.application.mapping;

import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Role;

/** A role as one text. It is in users' data, so it must not change. */
public final class StoredText {
  private static final String CUSTOM = "custom:";

  private StoredText() {}

  /** A built-in role's name, or {@code custom:<id>:<name>}. */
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

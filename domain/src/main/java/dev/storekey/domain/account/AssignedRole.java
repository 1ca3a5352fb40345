package dev.storekey.domain.account;

import java.util.Locale;

/** The role that a member, an invite or a service account has: a built-in one or a custom one. */
public sealed interface AssignedRole permits Role, CustomRole.Ref {
  String name();

  /**
   * Whether its holder may invite a person to this built-in role. A custom role ranks below them
   * all.
   */
  default boolean mayGive(Role other) {
    return false;
  }

  /** The name of the role that text in any case means. No custom role has a built-in one's name. */
  static String spelling(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    return Role.recognise(upper) == Role.UNKNOWN ? name.toLowerCase(Locale.ROOT) : upper;
  }
}

package dev.storekey.domain.account;

import dev.storekey.domain.shared.Refusal;
import java.util.List;

/** What a person is to an account. {@link RoleScopes} says what each may do. */
public enum Role {
  OWNER,
  MEMBER,
  MERCH,

  /** Any role that an outside directory names and Storekey does not know. It allows nothing. */
  UNKNOWN;

  /** Those that a person can be given, the highest first. */
  public static final List<Role> GIVABLE = List.of(OWNER, MEMBER, MERCH);

  /** A role that a caller is giving to somebody. */
  public static Role parse(String text) {
    Role role = recognise(text);
    if (role == UNKNOWN) {
      throw Refusal.invalid("role", "must be OWNER, MEMBER or MERCH");
    }
    return role;
  }

  /** Whether somebody with this role may invite another to that one. */
  public boolean mayGive(Role other) {
    return this != UNKNOWN && compareTo(other) <= 0;
  }

  /** A role as a directory or a store reports it. */
  public static Role recognise(String text) {
    return switch (text) {
      case "OWNER" -> OWNER;
      case "MEMBER" -> MEMBER;
      case "MERCH" -> MERCH;
      default -> UNKNOWN;
    };
  }
}

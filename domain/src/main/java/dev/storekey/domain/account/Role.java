package dev.storekey.domain.account;

import dev.storekey.domain.shared.Refusal;
import java.util.List;

/** The built-in roles. {@link RoleScopes} says what each may do. */
public enum Role implements AssignedRole {
  OWNER,
  MEMBER,
  MERCH,

  /** Any role that an outside directory names and Storekey does not know. It allows nothing. */
  UNKNOWN;

  /** The roles that a person can be given, the highest first. */
  public static final List<Role> GIVABLE = List.of(OWNER, MEMBER, MERCH);

  /** Parses a role that a caller is assigning to somebody. An unknown name is refused. */
  public static Role parse(String text) {
    Role role = recognise(text);
    if (role == UNKNOWN) {
      throw Refusal.invalid("role", "must be OWNER, MEMBER or MERCH");
    }
    return role;
  }

  @Override
  public boolean mayGive(Role other) {
    return this != UNKNOWN && compareTo(other) <= 0;
  }

  /** Parses a role from a directory or a store. An unknown name becomes {@link #UNKNOWN}. */
  public static Role recognise(String text) {
    return switch (text) {
      case "OWNER" -> OWNER;
      case "MEMBER" -> MEMBER;
      case "MERCH" -> MERCH;
      default -> UNKNOWN;
    };
  }
}

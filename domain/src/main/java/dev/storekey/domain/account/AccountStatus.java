package dev.storekey.domain.account;

import dev.storekey.domain.shared.Refusal;

/** Whether an account's people and credentials are let in. */
public enum AccountStatus {
  ACTIVE,
  SUSPENDED,

  /** Being erased. There is no way back from this. */
  DELETING;

  /** Parses a status that a request sets, which {@link #DELETING} never is. */
  public static AccountStatus parse(String text) {
    return switch (text) {
      case "ACTIVE" -> ACTIVE;
      case "SUSPENDED" -> SUSPENDED;
      default -> throw Refusal.invalid("status", "must be ACTIVE or SUSPENDED");
    };
  }
}

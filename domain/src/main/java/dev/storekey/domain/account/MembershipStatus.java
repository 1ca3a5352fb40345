package dev.storekey.domain.account;

import dev.storekey.domain.shared.Refusal;

/** Whether a membership is in force yet. */
public enum MembershipStatus {
  PENDING,
  ACTIVE;

  public static MembershipStatus parse(String text) {
    return switch (text) {
      case "PENDING" -> PENDING;
      case "ACTIVE" -> ACTIVE;
      default -> throw Refusal.invalid("status", "must be ACTIVE or PENDING");
    };
  }
}

package dev.storekey.domain.shared;

/** One spell of a person in an account. Leaving and joining again makes a new one. */
public record MembershipId(String value) {
  public MembershipId {
    Text.id("membership_id", value, Text.NAME_LENGTH);
  }
}

package dev.storekey.domain.shared;

/** Identifies one period of membership. A person who leaves and joins again gets a new id. */
public record MembershipId(String value) {
  public MembershipId {
    Text.id("membership_id", value, Text.NAME_LENGTH);
  }
}

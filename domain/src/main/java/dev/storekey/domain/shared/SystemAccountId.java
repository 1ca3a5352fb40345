package dev.storekey.domain.shared;

/** An account's internal id, under which its shops, tokens and legacy keys are stored. */
public record SystemAccountId(String value) {
  public SystemAccountId {
    Text.id("system_account_id", value, Text.NAME_LENGTH);
  }
}

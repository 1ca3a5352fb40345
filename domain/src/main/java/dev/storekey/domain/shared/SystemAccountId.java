package dev.storekey.domain.shared;

/** The id of an account that its shops, tokens and legacy keys hang on. */
public record SystemAccountId(String value) {
  public SystemAccountId {
    Text.id("system_account_id", value, Text.NAME_LENGTH);
  }
}

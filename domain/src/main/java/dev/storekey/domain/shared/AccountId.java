package dev.storekey.domain.shared;

/** The id of an account that people see. It is also the account's group name. */
public record AccountId(String value) {
  public AccountId {
    Text.id("account_id", value, Text.NAME_LENGTH);
  }
}

package dev.storekey.domain.shared;

/** A session's {@code sid}, which stays the same across its renewals. */
public record SessionId(String value) {
  public SessionId {
    Text.id("sid", value, Text.NAME_LENGTH);
  }
}

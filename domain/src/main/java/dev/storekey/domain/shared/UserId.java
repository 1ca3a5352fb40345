package dev.storekey.domain.shared;

/** A person: the {@code sub} that their identity provider gives them. It is text, not a UUID. */
public record UserId(String value) {
  /** OpenID Connect Core 1.0, section 2. */
  private static final int MAX_LENGTH = 255;

  public UserId {
    Text.id("sub", value, MAX_LENGTH);
  }
}

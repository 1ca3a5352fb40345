package dev.storekey.domain.shared;

/** An email address, kept as it was typed but for the spaces around it. */
public record Email(String value) {
  private static final int MAX_LENGTH = 254;

  public Email {
    value = Text.id("email", value.strip(), MAX_LENGTH);
    int at = value.lastIndexOf('@');
    if (at <= 0 || at == value.length() - 1) {
      throw Refusal.invalid("email", "must be an address, such as name@example.com");
    }
  }
}

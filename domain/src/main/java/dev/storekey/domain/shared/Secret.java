package dev.storekey.domain.shared;

/** Text that must not be printed. Search for {@link #reveal()} to find where secrets are read. */
public final class Secret {
  private final String text;

  public Secret(String text) {
    this.text = text;
  }

  public String reveal() {
    return text;
  }

  /** The only form in which a secret is stored. */
  public SecretHash hash() {
    return new SecretHash(Sha256.hex(text));
  }

  @Override
  public String toString() {
    return "Secret[redacted]";
  }
}

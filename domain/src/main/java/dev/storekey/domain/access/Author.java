package dev.storekey.domain.access;

/**
 * Who wrote a version of a shop's settings. A new version's author is always an {@link ActorId}; an
 * imported version's may also be the {@link SystemWriter}.
 */
public sealed interface Author permits ActorId, Author.SystemWriter {

  String value();

  /**
   * Reads an author from imported history, where not every author has the {@code prefix:id} form:
   * {@code system} is the system writer, and any other value without a colon is a Shopify user.
   */
  static Author fromHistory(String text) {
    if (text.equals(SystemWriter.INSTANCE.value())) {
      return SystemWriter.INSTANCE;
    }
    return text.contains(":") ? ActorId.parse(text) : new ActorId(PrincipalType.SHOPIFY_USER, text);
  }

  /** The platform itself, which appears as an author only in imported history. */
  enum SystemWriter implements Author {
    INSTANCE;

    @Override
    public String value() {
      return "system";
    }
  }
}

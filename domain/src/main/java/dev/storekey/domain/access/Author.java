package dev.storekey.domain.access;

/** Who wrote something. Everything new is by an {@link ActorId}; history has one more writer. */
public sealed interface Author permits ActorId, Author.SystemWriter {

  String value();

  /**
   * Reads an author from imported history, which is older than the actor grammar: {@code system} is
   * the system writer, and any other value without a colon is a Shopify user.
   */
  static Author fromHistory(String text) {
    if (text.equals(SystemWriter.INSTANCE.value())) {
      return SystemWriter.INSTANCE;
    }
    return text.contains(":") ? ActorId.parse(text) : new ActorId(PrincipalType.SHOPIFY_USER, text);
  }

  /** The platform itself, in the days before actors. */
  enum SystemWriter implements Author {
    INSTANCE;

    @Override
    public String value() {
      return "system";
    }
  }
}

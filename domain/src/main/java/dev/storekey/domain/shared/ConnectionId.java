package dev.storekey.domain.shared;

import java.util.Optional;

/**
 * Identifies an account's connection to its own identity provider. It is part of the id of each
 * person who comes through the connection, so no provider can name another's people.
 */
public record ConnectionId(String value) {
  /** What the id of every connection's person begins with. */
  public static final String MARK = "sso.";

  private static final int LENGTH = 32;
  private static final int HASH_START = MARK.length() + LENGTH + 1;
  private static final int HASH_LENGTH = 64;

  public ConnectionId {
    if (!Entropy.isId(value)) {
      throw Refusal.invalid("connection_id", "must be 32 hex digits");
    }
  }

  /** The connection that a person came through; empty for a person of the main provider. */
  public static Optional<ConnectionId> of(UserId person) {
    return in(person.value());
  }

  /** Empty unless the text is the id of one of its people. */
  public Optional<UserId> personWithId(String text) {
    return in(text).filter(this::equals).map(any -> new UserId(text));
  }

  private static Optional<ConnectionId> in(String id) {
    if (id.length() != HASH_START + HASH_LENGTH
        || !id.startsWith(MARK)
        || id.charAt(HASH_START - 1) != '.') {
      return Optional.empty();
    }
    String connection = id.substring(MARK.length(), HASH_START - 1);
    return Alphabet.HEX.matches(connection) && Alphabet.HEX.matches(id.substring(HASH_START))
        ? Optional.of(new ConnectionId(connection))
        : Optional.empty();
  }

  /** The id of the person whom the connection's provider knows by this subject. */
  public UserId personOf(String subject) {
    return new UserId(prefix() + Sha256.hex(subject));
  }

  /** The id that another connection's person has under this one, if their subject is the same. */
  public UserId samePersonAs(UserId other) {
    return new UserId(prefix() + other.value().substring(HASH_START));
  }

  /** What the id of each of its people begins with. */
  public String prefix() {
    return MARK + value + ".";
  }

  public boolean has(UserId person) {
    return of(person).filter(this::equals).isPresent();
  }
}

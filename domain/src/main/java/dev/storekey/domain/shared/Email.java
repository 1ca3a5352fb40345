package dev.storekey.domain.shared;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An email address, kept as it was written except that surrounding spaces are removed. The
 * constructor takes any text that a provider or a store may hold as one. What a caller gives goes
 * through {@link #plain}.
 */
public record Email(String value) {
  private static final int MAX_LENGTH = 254;

  /** Leaves out what sets a name, a comment or another address apart, and what cannot be seen. */
  private static final Pattern PLAIN =
      Pattern.compile("[^\\p{Z}\\p{Cf}()<>\\[\\]:;@\\\\,\"]++@[a-z0-9_-]++(\\.[a-z0-9_-]++)*+");

  public Email {
    value = Text.id("email", value.strip(), MAX_LENGTH);
    int at = value.lastIndexOf('@');
    if (at <= 0 || at == value.length() - 1) {
      throw Refusal.invalid("email", "must be an address, such as name@example.com");
    }
  }

  /** Refuses all but one bare address, since no other text could ever match a person's. */
  public static Email plain(String text) {
    Email email = new Email(text);
    if (!PLAIN.matcher(email.folded()).matches()) {
      throw Refusal.invalid(
          "email",
          "must be just one address, such as name@example.com"
              + Text.invisibleIn(email.value)
                  .map(character -> ", with no " + character)
                  .orElse(""));
    }
    return email;
  }

  /** Empty for text that is no address. */
  public static Optional<Email> tryParse(String text) {
    return Refusal.orEmpty(() -> new Email(text));
  }

  /**
   * Compares addresses, ignoring case, how accents are composed, a final dot, and whether the
   * domain is in punycode.
   */
  public boolean isSameAs(Email other) {
    return folded().equals(other.folded());
  }

  /** The one spelling of all addresses that are {@linkplain #isSameAs the same}. */
  public String folded() {
    String local = value.substring(0, value.lastIndexOf('@'));
    return Normalizer.normalize(local, Normalizer.Form.NFC).toLowerCase(Locale.ROOT)
        + "@"
        + domain();
  }

  /** What follows the {@code @}, in its {@linkplain DomainNames#canonical canonical spelling}. */
  public String domain() {
    return DomainNames.canonical(value.substring(value.lastIndexOf('@') + 1));
  }

  /** A hash of the address, for where it only has to be recognised again and not read. */
  public String fingerprint() {
    return Sha256.hex(folded(), 16);
  }

  /** The address's domain, followed by each of its parent domains. */
  public List<String> domains() {
    List<String> labels = List.of(domain().split("\\.", -1));
    return IntStream.range(0, labels.size())
        .mapToObj(from -> String.join(".", labels.subList(from, labels.size())))
        .toList();
  }
}

package dev.storekey.domain.federation;

import dev.storekey.domain.shared.DomainNames;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The part of an email address after its {@code @}, in its {@linkplain DomainNames#canonical
 * canonical spelling}. It does not cover subdomains.
 */
public record EmailDomain(String value) {
  /** A joiner is invisible, and is part of a name only in Arabic script or after a mark. */
  private static final String LABEL =
      "(?:[\\p{L}\\p{M}\\p{N}·・-]|(?<=[\\p{M}\\p{IsArabic}])[\\u200C\\u200D])++";

  private static final Pattern FORM = Pattern.compile(LABEL + "(?:[.。]" + LABEL + ")++\\.?");

  public EmailDomain {
    value = Normalizer.normalize(value.strip(), Normalizer.Form.NFC);
    if (!isWellFormed(value) || !isWellFormed(DomainNames.canonical(value))) {
      throw Refusal.invalid(
          "domains", "must each be what follows the @ of an address, such as example.com");
    }
    value = DomainNames.canonical(value);
  }

  /** Empty if no connection could have the address's domain. */
  public static Optional<EmailDomain> of(Email email) {
    return Optional.of(email.domain()).filter(EmailDomain::isWellFormed).map(EmailDomain::new);
  }

  private static boolean isWellFormed(String text) {
    return text.length() <= DomainNames.MAX_LENGTH && FORM.matcher(text).matches();
  }
}

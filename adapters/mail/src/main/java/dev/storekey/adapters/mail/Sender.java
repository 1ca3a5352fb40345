package dev.storekey.adapters.mail;

import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who mails are from. {@code name} is null if only the address is shown. */
public record Sender(Email address, @Nullable String name) {
  /**
   * Takes an address, or a name and an address, as in {@code Acme <access@acme.test>}. Empty for
   * anything else.
   */
  public static Optional<Sender> parse(String text) {
    try {
      InternetAddress parsed = new InternetAddress(text, /* strict= */ true);
      return Refusal.orEmpty(
          () -> new Sender(Email.plain(parsed.getAddress()), parsed.getPersonal()));
    } catch (AddressException e) {
      return Optional.empty();
    }
  }
}

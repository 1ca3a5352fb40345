package dev.storekey.adapters.web.http.input;

import dev.storekey.domain.shared.Email;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.net.URI;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the address in what people copy from a mail program, such as {@code Pat Lane
 * <pat@shop.test>}.
 */
public final class TypedEmails {
  private static final int MAX_LENGTH = 1000;

  /** A link, whose subject and other headers follow a question mark. */
  private static final Pattern MAILTO =
      Pattern.compile("(?i)\\b(mailto:[^\\s<>?,;]++)(\\?[^\\s<>]*+)?");

  private TypedEmails() {}

  public static Email parse(String text) {
    return Email.plain(addressIn(text));
  }

  /**
   * The one address in the text. If there is none or several, it is the text itself, for {@link
   * Email#plain} to refuse.
   */
  public static String addressIn(String text) {
    if (text.length() > MAX_LENGTH) {
      return text;
    }
    try {
      String header = MAILTO.matcher(text).replaceAll(TypedEmails::decoded);
      InternetAddress[] parts = InternetAddress.parseHeader(header, /* strict= */ false);
      return Stream.of(parts)
          // "Lane, Pat <pat@shop.test>" has two parts. So has "pat,lane@shop.test", which is a
          // slip.
          .filter(part -> parts.length == 1 || part.getPersonal() != null)
          .map(InternetAddress::getAddress)
          .filter(address -> address.contains("@") && hasOneAddress(header))
          .findFirst()
          .orElse(text);
    } catch (AddressException | IllegalArgumentException e) {
      return text;
    }
  }

  /** The grammar would take a second address for a name or a comment. */
  private static boolean hasOneAddress(String header) {
    return Stream.of(header.split("[\\s<>()\"',;]+"))
            .filter(word -> word.contains("@"))
            .distinct()
            .count()
        == 1;
  }

  private static String decoded(MatchResult link) {
    return Matcher.quoteReplacement(URI.create(link.group(1)).getSchemeSpecificPart());
  }
}

package dev.storekey.adapters.web.scim;

import com.unboundid.scim2.common.Path;
import dev.storekey.domain.shared.Refusal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The paths of a User's attributes, as the SCIM library reads them (RFC 7644, section 3.10). */
final class Attributes {
  private static final int MAX_LENGTH = 500;

  /** Entra compares this boolean with text. */
  private static final Pattern QUOTED_PRIMARY =
      Pattern.compile("(?i)(\\[primary eq )\"(true|false)\"]");

  private Attributes() {}

  /** Empty for an attribute of an extension, of which none is kept. */
  static Optional<Path> parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw unreadable();
    }
    String standard =
        QUOTED_PRIMARY
            .matcher(text)
            .replaceAll(found -> found.group(1) + found.group(2).toLowerCase(Locale.ROOT) + "]");
    Path path =
        Scim.orRefuse(() -> Path.fromString(withoutSchema(standard)), Attributes::unreadable);
    return Optional.of(path).filter(any -> path.getSchemaUrn() == null && !path.isRoot());
  }

  /** Empty for text that is no attribute path. */
  static Optional<Path> tryParse(String text) {
    return Refusal.orEmpty(() -> parse(text)).flatMap(path -> path);
  }

  /** The name of the attribute that a path begins with, in lower case. */
  static String rootOf(Path path) {
    return path.getElement(0).getAttribute().toLowerCase(Locale.ROOT);
  }

  /** A User's own attributes may be written after the name of its schema. */
  static String withoutSchema(String text) {
    return text.replaceAll("(?i)(?<![^ (])" + Pattern.quote(Scim.USER_SCHEMA + ":"), "");
  }

  private static Refusal unreadable() {
    return Scim.refused(
        "invalidPath", "path", "must be the path of an attribute, such as name.givenName");
  }
}

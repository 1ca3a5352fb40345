package dev.storekey.adapters.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.domain.shared.Alphabet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * The caller's identity as {@code X-Storekey-*} headers, for a proxy to pass on. Every header is
 * always sent, even with no value, so that it overwrites any that the client forged.
 */
final class IdentityHeaders {
  private static final String NO_VALUE = "-";
  private static final Alphabet UNESCAPED = new Alphabet("[ -~&&[^%]]");

  /** For a request that needed no credential. */
  static final List<Map.Entry<String, String>> BLANK = of("", "", "", "", "");

  private IdentityHeaders() {}

  static List<Map.Entry<String, String>> of(ActorContext context) {
    return of(
        context.actorId(),
        context.actor().tenant().accountId().value(),
        String.join(" ", context.scopes()),
        String.join(" ", context.shops()),
        context.actor().tenant().schema().value());
  }

  private static List<Map.Entry<String, String>> of(
      String actor, String account, String scopes, String shops, String schema) {
    return List.of(
        Map.entry("X-Storekey-Actor", encoded(actor)),
        Map.entry("X-Storekey-Account", encoded(account)),
        Map.entry("X-Storekey-Scopes", encoded(scopes)),
        Map.entry("X-Storekey-Shops", encoded(shops)),
        Map.entry("X-Storekey-Tenant-Schema", encoded(schema)));
  }

  /**
   * Percent-encodes characters that a header cannot hold. A literal {@code %}, and a value equal to
   * the "no value" marker, are encoded too, so that decoding is unambiguous.
   */
  static String encoded(String value) {
    if (value.isEmpty()) {
      return NO_VALUE;
    }
    if (value.equals(NO_VALUE)) {
      return "%2D";
    }
    if (UNESCAPED.matches(value)) {
      return value;
    }
    StringBuilder header = new StringBuilder(value.length());
    for (byte b : value.getBytes(UTF_8)) {
      if (UNESCAPED.has((char) b)) {
        header.append((char) b);
      } else {
        header.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return header.toString();
  }
}

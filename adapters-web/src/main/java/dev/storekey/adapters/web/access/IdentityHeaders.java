package dev.storekey.adapters.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.MutableHttpResponse;
import java.util.HexFormat;
import java.util.function.BiConsumer;

/**
 * The caller's identity as {@code X-Storekey-*} headers, for a proxy to pass on. Every header is
 * always sent, even with no value, so that it overwrites any that the client forged.
 */
final class IdentityHeaders {
  private static final String NO_VALUE = "-";

  private IdentityHeaders() {}

  static <T> MutableHttpResponse<T> add(MutableHttpResponse<T> response, ActorContext context) {
    of(context, response::header);
    return response;
  }

  static void of(ActorContext context, BiConsumer<String, String> header) {
    add(
        header,
        context.actorId(),
        context.accountId(),
        String.join(" ", context.scopes()),
        String.join(" ", context.shops()),
        context.tenantSchema());
  }

  /** Adds every header with no value, for a request that needed no credential. */
  static <T> MutableHttpResponse<T> addBlank(MutableHttpResponse<T> response) {
    add(response::header, "", "", "", "", "");
    return response;
  }

  private static void add(
      BiConsumer<String, String> header,
      String actor,
      String account,
      String scopes,
      String shops,
      String schema) {
    header.accept("X-Storekey-Actor", encoded(actor));
    header.accept("X-Storekey-Account", encoded(account));
    header.accept("X-Storekey-Scopes", encoded(scopes));
    header.accept("X-Storekey-Shops", encoded(shops));
    header.accept("X-Storekey-Tenant-Schema", encoded(schema));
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
    StringBuilder header = new StringBuilder(value.length());
    for (byte b : value.getBytes(UTF_8)) {
      if (b >= ' ' && b <= '~' && b != '%') {
        header.append((char) b);
      } else {
        header.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return header.toString();
  }
}

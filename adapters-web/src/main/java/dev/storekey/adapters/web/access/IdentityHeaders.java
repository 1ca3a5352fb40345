package dev.storekey.adapters.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.MutableHttpResponse;
import java.util.HexFormat;

/** The context as headers, for a proxy to pass on. All are always sent, so none can be forged. */
final class IdentityHeaders {
  private static final String NO_VALUE = "-";

  private IdentityHeaders() {}

  static <T> MutableHttpResponse<T> add(MutableHttpResponse<T> response, ActorContext context) {
    return add(
        response,
        context.actorId(),
        context.accountId(),
        String.join(" ", context.scopes()),
        String.join(" ", context.shops()),
        context.tenantSchema());
  }

  /** For a request that needed no credential. */
  static <T> MutableHttpResponse<T> addBlank(MutableHttpResponse<T> response) {
    return add(response, "", "", "", "", "");
  }

  private static <T> MutableHttpResponse<T> add(
      MutableHttpResponse<T> response,
      String actor,
      String account,
      String scopes,
      String shops,
      String schema) {
    return response
        .header("X-Storekey-Actor", encoded(actor))
        .header("X-Storekey-Account", encoded(account))
        .header("X-Storekey-Scopes", encoded(scopes))
        .header("X-Storekey-Shops", encoded(shops))
        .header("X-Storekey-Tenant-Schema", encoded(schema));
  }

  /** Percent-encodes what a header cannot hold, and what could be taken for an encoding. */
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

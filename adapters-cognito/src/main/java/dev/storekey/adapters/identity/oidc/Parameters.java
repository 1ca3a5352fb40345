package dev.storekey.adapters.identity.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Encodes the parameters of a form or an address, given as names and values in turn. */
final class Parameters {
  private Parameters() {}

  /** A parameter whose value is null is left out. */
  static String encoded(@Nullable String... namesAndValues) {
    StringJoiner form = new StringJoiner("&");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      String value = namesAndValues[i + 1];
      if (value != null) {
        form.add(namesAndValues[i] + "=" + URLEncoder.encode(value, UTF_8).replace("+", "%20"));
      }
    }
    return form.toString();
  }

  /** The endpoint may have a query of its own. */
  static URI addedTo(URI endpoint, @Nullable String... namesAndValues) {
    return URI.create(
        endpoint + (endpoint.getQuery() == null ? "?" : "&") + encoded(namesAndValues));
  }
}

package dev.storekey.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The query of an address, and the encoding of its parts. */
final class Query {
  private final StringJoiner text = new StringJoiner("&", "?", "").setEmptyValue("");

  /** Leaves out a null value. */
  Query with(String name, @Nullable String value) {
    if (value != null) {
      text.add(name + "=" + encoded(value));
    }
    return this;
  }

  Query with(String name, List<String> values) {
    values.forEach(value -> with(name, value));
    return this;
  }

  /** One segment of a path, with the slash before it. */
  static String segment(String what, String value) {
    if (Arguments.requireText(what, value).matches("\\.\\.?")) {
      throw new IllegalArgumentException(what + " cannot be . or .., which would change the path.");
    }
    return "/" + encoded(value);
  }

  private static String encoded(String value) {
    return URLEncoder.encode(value, UTF_8).replace("+", "%20");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

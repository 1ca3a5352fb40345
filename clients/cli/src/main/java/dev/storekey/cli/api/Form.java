package dev.storekey.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.StringJoiner;

/** The body of an OAuth request. */
final class Form {
  private final StringJoiner fields = new StringJoiner("&");

  Form with(String name, String value) {
    fields.add(name + "=" + URLEncoder.encode(value, UTF_8));
    return this;
  }

  String encoded() {
    return fields.toString();
  }
}

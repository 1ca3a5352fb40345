package dev.storekey.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** A path of the storefront API, with its query. */
record Route(String value) {
  static Route to(String path) {
    return new Route("/api/v1/storefront" + path);
  }

  Route with(String parameter, String text) {
    return new Route(
        value
            + (value.contains("?") ? "&" : "?")
            + parameter
            + "="
            + URLEncoder.encode(text, UTF_8));
  }
}

package dev.storekey.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.storekey.cli.failure.Failure;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Stream;

/** A path of the API, with its query. */
record Route(String value) {
  static Route to(String path) {
    return new Route("/api/v1/storefront" + path);
  }

  /** A path of the service API. Each of the segments is encoded. */
  static Route toService(String... segments) {
    // A proxy would resolve these, and so make it the path of something else.
    if (Stream.of(segments).anyMatch(List.of("", ".", "..")::contains)) {
      throw Failure.badUsage("An id or a name cannot be empty, . or ..");
    }
    return new Route(
        "/api/v1/service/"
            + Stream.of(segments)
                .map(segment -> URLEncoder.encode(segment, UTF_8).replace("+", "%20"))
                .collect(joining("/")));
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

package dev.storekey.adapters.web.http.context;

import io.micronaut.http.HttpHeaders;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ids by which a caller's own logs know a request. They are the caller's text, so only plain
 * ones count.
 */
final class CallerIds {
  /** W3C Trace Context, section 3.2. A later version may have more fields. */
  private static final Pattern TRACEPARENT =
      Pattern.compile(
          "(?!ff|00.{53}.)[0-9a-f]{2}-(?!0{32})([0-9a-f]{32})-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}(?:-.*)?");

  /**
   * As long as a UUID. Every secret that Storekey makes is longer, so none can be logged as an id.
   */
  private static final Pattern PLAIN = Pattern.compile("[\\w.:-]{1,36}");

  private CallerIds() {}

  static Optional<String> traceIdIn(HttpHeaders headers) {
    return only(headers, "traceparent")
        .map(TRACEPARENT::matcher)
        .filter(Matcher::matches)
        .map(found -> found.group(1));
  }

  static Optional<String> requestIdIn(HttpHeaders headers) {
    return only(headers, RequestContext.REQUEST_ID).filter(PLAIN.asMatchPredicate());
  }

  private static Optional<String> only(HttpHeaders headers, String name) {
    return Optional.of(headers.getAll(name))
        .filter(values -> values.size() == 1)
        .map(values -> values.get(0));
  }
}

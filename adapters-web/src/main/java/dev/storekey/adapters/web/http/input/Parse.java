package dev.storekey.adapters.web.http.input;

import dev.storekey.domain.shared.Refusal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the text of a request into values. */
public final class Parse {
  private Parse() {}

  /** The field as a value of the domain, or null if it was left out. */
  public static <T, R> @Nullable R orNull(@Nullable T field, Function<T, R> parse) {
    return field == null ? null : parse.apply(field);
  }

  public static Instant time(String field, String text) {
    try {
      // In a query, a plus that was not encoded has become a space.
      String written = text.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d) ", "$1T").replace(' ', '+');
      return OffsetDateTime.parse(written.matches("\\d{4}-.*") ? written : "")
          .toInstant()
          .truncatedTo(ChronoUnit.MILLIS);
    } catch (DateTimeParseException e) {
      throw Refusal.invalid(
          field, "must be an RFC 3339 time with its zone, such as 2030-01-31T09:00:00Z");
    }
  }

  /** A version's number, from a path. */
  public static long version(String text) {
    return wholeNumber("version", text);
  }

  static long wholeNumber(String field, String text) {
    if (!text.matches("\\d{1,12}")) {
      throw Refusal.invalid(field, "must be a whole number");
    }
    return Long.parseLong(text);
  }

  /** Parses a domain value. If it is invalid, the error names {@code field}, as in the request. */
  public static <R> R as(String field, String text, Function<String, R> parse) {
    try {
      return parse.apply(text);
    } catch (Refusal e) {
      throw Refusal.invalid(field, e.detail().replaceFirst("^\\S+ (.*)\\.$", "$1"));
    }
  }
}

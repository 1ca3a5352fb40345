package dev.storekey.adapters.web.http;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** For the optional fields of a request. */
public final class Given {
  private Given() {}

  /** The field as a value of the domain, or null if it was left out. */
  public static <T, R> @Nullable R orNull(@Nullable T field, Function<T, R> parse) {
    return field == null ? null : parse.apply(field);
  }
}

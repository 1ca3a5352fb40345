package dev.storekey.domain.settings;

import dev.storekey.domain.shared.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The version from which a caller says that they made their change.
 *
 * @param number absent if they name none
 * @param tag that version's {@linkplain Snapshot#tagIn tag}, if they have it
 */
public record NamedVersion(@Nullable Long number, @Nullable String tag) {
  public static final NamedVersion NONE = new NamedVersion(null, null);

  public static NamedVersion numbered(@Nullable Long number) {
    return new NamedVersion(number, null);
  }

  /** From the request's fields {@code field} and {@code field + "Tag"}. */
  public static NamedVersion in(String field, @Nullable Long number, @Nullable String tag) {
    if (number != null && number < 0) {
      throw Refusal.invalid(field, "must not be negative");
    }
    if (number == null && tag != null) {
      throw Refusal.invalid(field, "is required with " + field + "Tag");
    }
    return new NamedVersion(number, tag);
  }
}

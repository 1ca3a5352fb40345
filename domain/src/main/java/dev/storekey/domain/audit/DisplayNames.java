package dev.storekey.domain.audit;

import dev.storekey.domain.shared.Text;
import org.jspecify.annotations.Nullable;

/**
 * What people call an event's actor and its target, such as an email address or a token's name.
 * Each is absent if there is none, or it is not known.
 */
public record DisplayNames(@Nullable String actor, @Nullable String target) {
  public static final DisplayNames NONE = new DisplayNames(null, null);

  /** These names, less any character that could hide or reorder the text around them. */
  public DisplayNames printable() {
    return new DisplayNames(printable(actor), printable(target));
  }

  private static @Nullable String printable(@Nullable String name) {
    String left = name == null ? "" : Text.withoutReordering(name);
    return left.isBlank() ? null : left;
  }
}

package dev.storekey.domain.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.domain.shared.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shop's details other than its owner. They are stored separately from the {@link Shop}, because
 * an access check does not need them.
 *
 * @param isPublic whether anyone may read its live settings
 */
public record ShopProfile(List<Field> fields, boolean isPublic) {
  public static final ShopProfile BLANK = new ShopProfile(List.of(), false);

  private static final int MAX_FIELD_BYTES = 128 * 1024;

  public ShopProfile {
    fields = List.copyOf(fields);
  }

  /** A change to a profile. Whatever is null stays as it is. */
  public record Change(@Nullable List<Field> fields, @Nullable Boolean isPublic) {
    public Change {
      if (fields != null
          && fields.stream().mapToInt(field -> field.toString().getBytes(UTF_8).length).sum()
              > MAX_FIELD_BYTES) {
        throw Reason.TOO_LARGE.because("A shop's fields may take 128 KiB in all. Register fewer.");
      }
    }
  }
}

package dev.storekey.adapters.web.http.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.annotation.QueryValue;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The pagination parameters that every list route takes. */
@Introspected
public record Paging(@QueryValue @Nullable Integer limit, @QueryValue @Nullable String cursor) {

  public PageRequest request() {
    return new PageRequest(
        requireNonNullElse(limit, PageRequest.DEFAULT_LIMIT),
        cursor == null ? Position.START : positionAt(cursor));
  }

  public static @Nullable String cursorAfter(Page<?> page) {
    Position next = page.next();
    return next == null
        ? null
        : Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString((next.rank() + ":" + next.key()).getBytes(UTF_8));
  }

  private static Position positionAt(String cursor) {
    try {
      String[] parts = new String(Base64.getUrlDecoder().decode(cursor), UTF_8).split(":", 2);
      if (parts.length == 2 && Text.clipped(parts[1], 255).equals(parts[1])) {
        return new Position(Long.parseLong(parts[0]), parts[1]);
      }
    } catch (IllegalArgumentException e) {
      throw notACursor();
    }
    throw notACursor();
  }

  private static Refusal notACursor() {
    return Refusal.invalid("cursor", "must be a next_cursor from this list");
  }
}

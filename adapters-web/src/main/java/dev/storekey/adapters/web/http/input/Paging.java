package dev.storekey.adapters.web.http.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.load.Work;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.annotation.QueryValue;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The pagination parameters that every list route takes. */
@Introspected
public record Paging(@QueryValue @Nullable Integer limit, @QueryValue @Nullable String cursor) {

  public static final Paging FIRST = new Paging(null, null);

  private static final int MAX_CHARACTERS = 1024 * 1024;
  private static final int BATCH = 50;

  /** Longer than the key of any list. */
  private static final int MAX_KEY_LENGTH = 512;

  /**
   * The page. It is read in batches, and ends early once its items come to about a mebibyte as
   * text.
   */
  public <T> Page<T> read(Function<PageRequest, Page<T>> list) {
    PageRequest asked = request();
    List<T> items = new ArrayList<>();
    Position reached = asked.after();
    long characters = 0;
    long longest = 1;
    while (true) {
      int wanted =
          (int)
              Math.min(
                  Math.min(BATCH, asked.limit() - items.size()),
                  (MAX_CHARACTERS - characters) / longest);
      if (wanted <= 0) {
        return new Page<>(items, reached);
      }
      Page<T> batch = list.apply(new PageRequest(wanted, reached));
      for (T item : batch.items()) {
        int length = item.toString().length();
        characters += length;
        longest = Math.max(longest, length);
      }
      Work.holdsList(characters);
      items.addAll(batch.items());
      // A short batch has done as much searching as one request may.
      if (batch.next() == null || batch.items().size() < wanted) {
        return new Page<>(items, batch.next());
      }
      reached = batch.next();
    }
  }

  private PageRequest request() {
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
      if (parts.length == 2 && Text.clipped(parts[1], MAX_KEY_LENGTH).equals(parts[1])) {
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

package dev.storekey.adapters.dynamodb.table;

import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.shared.Text;
import java.time.Instant;
import java.util.HexFormat;

/** The sort keys of the index's lists. */
public final class IndexKeys {
  /** Longer than any id. A made-up cursor could otherwise exceed the size of a sort key. */
  private static final int MAX_KEY_LENGTH = 200;

  private IndexKeys() {}

  /** Text that sorts as the positions do: the highest rank first. */
  public static String of(Position position) {
    return HexFormat.of().toHexDigits(Long.MAX_VALUE - position.rank())
        + "#"
        + Text.clipped(position.key(), MAX_KEY_LENGTH);
  }

  public static Position positionAt(String place) {
    int end = place.indexOf('#');
    return new Position(
        Long.MAX_VALUE - HexFormat.fromHexDigitsToLong(place, 0, end), place.substring(end + 1));
  }

  /** Text that sorts as the times do: the earliest first. */
  public static String of(Instant time) {
    return HexFormat.of().toHexDigits(time.toEpochMilli());
  }
}

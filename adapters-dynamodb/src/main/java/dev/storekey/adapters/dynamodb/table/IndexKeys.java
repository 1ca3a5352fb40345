package dev.storekey.adapters.dynamodb.table;

import dev.storekey.application.port.paging.Position;
import java.time.Instant;
import java.util.HexFormat;

/** The sort keys of the index's lists. */
public final class IndexKeys {

  private IndexKeys() {}

  /** Text that sorts as the positions do: the highest rank first. */
  public static String of(Position position) {
    return HexFormat.of().toHexDigits(Long.MAX_VALUE - position.rank()) + "#" + position.key();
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

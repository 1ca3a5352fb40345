package dev.storekey.application.port.paging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Arrays;

/**
 * A position in a list, which stays valid when items are added or removed. Lists run from the
 * highest {@code rank} down, and by {@code key} upwards within a rank.
 */
public record Position(long rank, String key) implements Comparable<Position> {

  /** Before every item. */
  public static final Position START = new Position(Long.MAX_VALUE, "");

  public static Position newestFirst(Instant time, String id) {
    return new Position(time.toEpochMilli(), id);
  }

  /** The highest number first. */
  public static Position numbered(long number) {
    return new Position(number, "");
  }

  public static Position alphabetical(String key) {
    return new Position(0, key);
  }

  @Override
  public int compareTo(Position other) {
    return rank == other.rank ? compareBytes(key, other.key) : Long.compare(other.rank, rank);
  }

  /** Databases order keys by their UTF-8 bytes. Java's own order differs for some characters. */
  private static int compareBytes(String one, String other) {
    return Arrays.compareUnsigned(one.getBytes(UTF_8), other.getBytes(UTF_8));
  }
}

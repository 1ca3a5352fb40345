package dev.storekey.adapters.sql.query;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/** One row of a {@link PointRead}. A cell is cut out of the text only when it is asked for. */
final class Cells implements Columns {
  private final String joined;
  private final int[] starts;
  private final Map<String, Integer> indexes;

  /** {@code starts} has where each cell begins, and then where the next row does. */
  Cells(String joined, int[] starts, Map<String, Integer> indexes) {
    this.joined = joined;
    this.starts = starts;
    this.indexes = indexes;
  }

  int end() {
    return starts[starts.length - 1];
  }

  @Override
  public boolean has(String column) {
    int i = indexOf(column);
    return starts[i + 1] - starts[i] > 1;
  }

  @Override
  public String textIn(String column) {
    int i = indexOf(column);
    return joined.substring(starts[i], starts[i + 1] - 1);
  }

  @Override
  public long numberIn(String column) {
    int i = indexOf(column);
    return Long.parseLong(joined, starts[i], starts[i + 1] - 1, 10);
  }

  private int indexOf(String column) {
    return requireNonNull(indexes.get(column), column);
  }
}

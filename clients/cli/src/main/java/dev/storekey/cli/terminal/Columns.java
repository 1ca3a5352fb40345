package dev.storekey.cli.terminal;

import java.util.Arrays;
import java.util.List;

/** Lays out rows of equal length as a table. */
final class Columns {
  private static final int GAP = 2;

  private Columns() {}

  static List<String> align(List<List<String>> rows) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    return rows.stream().map(row -> pad(row, widths)).toList();
  }

  private static String pad(List<String> row, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String cell = row.get(column);
      line.append(cell).append(" ".repeat(widths[column] - cell.length() + GAP));
    }
    return line.toString().stripTrailing();
  }
}

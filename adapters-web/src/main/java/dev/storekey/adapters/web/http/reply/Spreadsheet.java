package dev.storekey.adapters.web.http.reply;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The lines of a CSV file that a spreadsheet will open. */
public final class Spreadsheet {
  public static final String TYPE = "text/csv; charset=utf-8";

  /**
   * Matches where a spreadsheet could read a formula: at the start of a cell, or after a semicolon,
   * tab or line break, since some spreadsheets split cells there.
   */
  private static final Pattern FORMULA =
      Pattern.compile("(?<=^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])");

  private Spreadsheet() {}

  /** A spreadsheet needs the byte-order mark to read UTF-8. */
  public static String head(List<String> columns) {
    return "\uFEFF" + String.join(",", columns) + "\r\n";
  }

  public static String line(List<@Nullable Object> values) {
    return CSVFormat.RFC4180.format(
            values.stream()
                .map(value -> FORMULA.matcher(Objects.toString(value, "")).replaceAll("'"))
                .toArray())
        + "\r\n";
  }
}

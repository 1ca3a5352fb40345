package dev.storekey.cli.sheet;

import dev.storekey.cli.file.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the rows below the header, which is the first line that has an {@code account_id} cell. */
public final class Sheet {
  private static final int MAX_MEBIBYTES = 128;
  private static final int MAX_CELL_LENGTH = 8192;
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t');
  private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(\\r\\n|\\r|\\n|$)");
  private static final Pattern STRAY_SPACE =
      Pattern.compile("^[\\s\\p{Z}\\uFEFF\\u200B]+|[\\s\\p{Z}\\uFEFF\\u200B]+$");
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+[Ee]\\+?|[Ee]\\+)\\d{1,3}");

  /** Ends a table that was copied from a chat or a README. */
  private static final Pattern MARKDOWN_FENCE = Pattern.compile("`{3,}|~{3,}");

  /** A whole number as a spreadsheet shows it, with its digits in groups or with decimal places. */
  private static final Pattern FORMATTED =
      Pattern.compile("[1-9]\\d{0,2}([,.'’\\p{Z}]\\d{3})+([.,]0+)?|\\d+[.,]0+");

  /** The column of each place in the header, which may have empty cells. */
  private final Map<Integer, Column> columns = new HashMap<>();

  /** The places whose heading is the sheet's own. */
  private final Set<Integer> ignored = new HashSet<>();

  private final long headerLine;
  private final Faults faults;

  private Sheet(long headerLine, Faults faults) {
    this.headerLine = headerLine;
    this.faults = faults;
  }

  /** A row with a fault is left out. */
  public static List<Row> read(Path file, Faults faults, Consumer<String> notices) {
    String text = TextFile.read(file, file.toString(), MAX_MEBIBYTES);
    Matcher lines = LINE.matcher(text);
    for (long line = 1; lines.find(); line++) {
      for (char delimiter : DELIMITERS) {
        CSVFormat format =
            CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<String> cells = cellsOf(lines.group(1), format);
        if (cells.stream().map(Column::headed).anyMatch(Optional.of(Column.ACCOUNT_ID)::equals)) {
          Sheet sheet = new Sheet(line, faults);
          sheet.readHeader(cells);
          sheet.ignoreOtherColumns(cells, notices);
          return sheet.readRows(text.substring(lines.end()), format);
        }
      }
    }
    throw faults.fatal(1, "no line is a header with the column account_id.");
  }

  /** None if the line is not CSV in this format, as a title need not be. */
  private static List<String> cellsOf(String line, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().flatMap(CSVRecord::stream).map(Sheet::tidied).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private void readHeader(List<String> cells) {
    for (int place = 0; place < cells.size(); place++) {
      Column column = Column.headed(cells.get(place)).orElse(null);

      if (column != null && columns.containsValue(column)) {
        throw faults.fatal(headerLine, "there are two " + column + " columns.");
      }
      if (column != null) {
        columns.put(place, column);
      }
    }
  }

  private void ignoreOtherColumns(List<String> cells, Consumer<String> notices) {
    for (int place = 0; place < cells.size(); place++) {
      if (columns.containsKey(place) || cells.get(place).isEmpty()) {
        continue;
      }
      String named = "the column \"" + cells.get(place) + "\"";
      Optional<Column> meant = MistakenHeadings.meantBy(cells.get(place), columns.values());
      if (meant.isPresent()) {
        throw faults.fatal(
            headerLine, named + " looks like " + meant.get() + ". Call it that, or take it out.");
      }
      ignored.add(place);
      notices.accept("Ignoring " + named + ".");
    }
  }

  private List<Row> readRows(String text, CSVFormat format) {
    List<Row> rows = new ArrayList<>();
    long line = headerLine + 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        rowOf(record, line).ifPresent(rows::add);
        line = headerLine + parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw faults.fatal(line, "a quoted cell is not closed, or has text after its closing quote.");
    }
    if (rows.isEmpty()) {
      faults.throwIfAny("Nothing was imported.");
      throw faults.fatal(headerLine, "there are no rows below this header.");
    }
    return rows;
  }

  private Optional<Row> rowOf(CSVRecord record, long line) {
    if (record.size() == 1 && MARKDOWN_FENCE.matcher(record.get(0)).matches()) {
      return Optional.empty();
    }
    Map<Column, String> cells = new EnumMap<>(Column.class);
    for (int place = 0; place < record.size(); place++) {
      Column column = columns.get(place);
      String raw = record.get(place);
      String cell = raw.length() > MAX_CELL_LENGTH ? raw : tidied(raw);
      if (cell.isEmpty() || ignored.contains(place)) {
        continue;
      }
      if (column == null) {
        return refuse(
            line,
            "cell "
                + (place + 1)
                + " is under no heading of the header on line "
                + headerLine
                + ".");
      }
      if (cell.length() > MAX_CELL_LENGTH) {
        return refuse(line, column + " is longer than 8 KiB.");
      }
      if (column.isId() && ROUNDED.matcher(cell).matches()) {
        return refuse(
            line,
            column
                + " was turned into a number such as 1.23E+11, and has lost digits. Format the column as text, and enter it again.");
      }
      if (column.isId() && FORMATTED.matcher(cell).matches()) {
        return refuse(
            line,
            column
                + " was formatted as a number, such as 1,047 or 46.0. Format the column as text, with just the digits.");
      }
      cells.put(column, cell);
    }
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    if (!cells.containsKey(Column.ACCOUNT_ID)) {
      return refuse(line, "account_id is empty.");
    }
    if (record.size() == 1 && columns.size() + ignored.size() > 1) {
      return refuse(
          line,
          "this line has no separator, so it may be a note. Delete it, or end it with a separator if it is an account.");
    }
    Row row = new Row(line, cells);
    return Column.ACCOUNT_ID.isHeadedBy(row.account())
        ? refuse(line, "this line repeats the header. Delete it.")
        : Optional.of(row);
  }

  private Optional<Row> refuse(long line, String cause) {
    faults.add(line, cause);
    return Optional.empty();
  }

  private static String tidied(String cell) {
    return STRAY_SPACE.matcher(cell).replaceAll("");
  }
}

package dev.storekey.cli.command;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.file.AtomicFile;
import dev.storekey.cli.file.FileErrors;
import dev.storekey.cli.sheet.Column;
import dev.storekey.cli.sheet.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** An import's invites as CSV for a mail merge, in a file that only its owner can read. */
record LinksFile(Path file) {
  private static final List<Column> COLUMNS =
      List.of(Column.EMAIL, Column.ACCOUNT_ID, Column.NAME, Column.ROLE);

  /** Where a spreadsheet could read a formula. Some split cells at a semicolon. */
  private static final Pattern FORMULA =
      Pattern.compile("(?<=^|;)(?=[\\s\\p{Z}\"]*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20])");

  /** Refuses a file that is the sheet itself. */
  static LinksFile distinctFrom(Path sheet, Path file) {
    try {
      if (Files.exists(file) && Files.isSameFile(sheet, file)) {
        throw Failure.badUsage("--links names the file that is being imported. Give it another.");
      }
    } catch (IOException e) {
      throw Failure.badUsage("Cannot write " + file + ": " + FileErrors.reason(e) + ".");
    }
    return new LinksFile(file);
  }

  /**
   * Runs the import once the file is known to be writable. If the import fails after making some
   * links, those are written, since a link is shown only once.
   */
  void write(Consumer<BiConsumer<Row, String>> importAll) {
    List<Failure> failures = new ArrayList<>();
    AtomicFile.writePrivateLines(
        file,
        eachLine -> {
          // A spreadsheet needs the byte-order mark to read UTF-8.
          eachLine.accept("\uFEFF" + lineOf(COLUMNS.stream().map(Column::toString), "url"));
          AtomicBoolean any = new AtomicBoolean();
          try {
            importAll.accept(
                (row, url) -> {
                  any.set(true);
                  eachLine.accept(
                      lineOf(COLUMNS.stream().map(column -> row.get(column).orElse("")), url));
                });
          } catch (Failure e) {
            if (!any.get()) {
              throw e;
            }
            failures.add(e);
          }
        });
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }

  private static String lineOf(Stream<String> cells, String last) {
    return CSVFormat.RFC4180.format(
        Stream.concat(cells, Stream.of(last))
            .map(cell -> FORMULA.matcher(cell).replaceAll("'"))
            .toArray());
  }
}

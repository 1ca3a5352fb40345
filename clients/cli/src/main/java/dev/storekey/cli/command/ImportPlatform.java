package dev.storekey.cli.command;

import dev.storekey.cli.api.ServiceApi;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonWriter;
import dev.storekey.cli.sheet.Column;
import dev.storekey.cli.sheet.Faults;
import dev.storekey.cli.sheet.Plan;
import dev.storekey.cli.sheet.Row;
import dev.storekey.cli.sheet.Sheet;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Bring workspaces, shops, people and keys over from a spreadsheet's CSV file.",
    footerHeading = "%n",
    footer = {
      "The columns may be in any order and case, and only account_id is required:",
      "  account_id, name            The workspace. A name is used if it has none.",
      "  system_account_id, cell_id  On any of its rows. Used when it is created.",
      "  shop                        A domain.",
      "  sub, email, role            A member or, with no sub, an invite.",
      "  key, key_name, key_scope    An old API key: read, read_write or admin.",
      "Any other is ignored, unless it looks like a slip for one of these.",
      "",
      "The file may be in UTF-8, UTF-16 or Windows-1252, with commas, semicolons or",
      "tabs. It is checked whole first, and it is safe to run again. Each invite's",
      "link is printed on standard output, unless --links is given."
    })
final class ImportPlatform implements Action {
  private static final int SHOWN_ROWS = 5;
  private static final int BATCH_ROWS = 100;
  private static final int BATCH_CHARACTERS = 200_000;
  private static final Duration PROGRESS_EVERY = Duration.ofSeconds(2);

  @Parameters(paramLabel = "FILE", description = "The file, as a spreadsheet saved it.")
  private Path file = Path.of("");

  @Option(names = "--dry-run", description = "Say what it would make, and write nothing.")
  private boolean dryRun;

  @Option(
      names = "--links",
      paramLabel = "FILE",
      description = "Write the invites to this CSV file, for a mail merge.")
  private @Nullable Path linksFile;

  @Option(names = "--send", description = "Have the server mail each invite.")
  private boolean mails;

  @Override
  public ExitCode run(Invocation invocation) {
    ServiceApi api = invocation.access().connectAsService();
    Faults faults = new Faults(file.toString());
    Plan plan = new Plan(faults);
    List<Row> read = Sheet.read(file, faults, invocation::note);
    LinksFile links = linksFile == null ? null : LinksFile.distinctFrom(file, linksFile);
    List<Row> rows = new ArrayList<>();
    ImportTotals expected = new ImportTotals();
    send(
        invocation,
        api,
        plan.beforeChecking(read),
        /* checking= */ true,
        (row, report) -> {
          report.text("detail").ifPresent(why -> faults.add(row.line(), why));
          Row kept = plan.afterChecking(row, report);
          rows.add(kept);
          expected.add(kept, report);
        });
    faults.throwIfAny("Nothing was imported.");
    if (dryRun) {
      describe(invocation, read, expected);
      return ExitCode.DONE;
    }

    ImportTotals totals = new ImportTotals();
    Consumer<BiConsumer<Row, String>> importAll =
        eachLink -> {
          try {
            send(
                invocation,
                api,
                rows,
                /* checking= */ false,
                (row, report) -> {
                  report.text("detail").ifPresent(why -> faults.add(row.line(), why));
                  totals.add(row, report).ifPresent(url -> eachLink.accept(row, url));
                });
          } catch (Failure e) {
            throw e.followedBy(
                "The import stopped part of the way. Run it again: it goes on, and the links so far go on working.");
          }
        };
    if (links == null) {
      importAll.accept((row, url) -> print(invocation, row, url));
    } else {
      links.write(importAll);
      invocation.note("The invites are in " + linksFile + ". Their links are secrets.");
    }
    invocation.terminal().err().lines(totals.lines("added"));
    if (mails) {
      invocation.note("Invites being mailed: " + totals.mailed() + ". Nobody is mailed twice.");
    }
    JsonObject summary = links == null ? totals.json() : totals.json().without("links");
    if (!faults.isEmpty() && invocation.wantsJson()) {
      // Standard output is for the failure's document, and the links must not be lost.
      invocation.terminal().err().json(summary);
    }
    faults.throwIfAny("The other rows were imported.");
    invocation.result(summary.with("rows", rows.size()), out -> {});
    return ExitCode.DONE;
  }

  private static void print(Invocation invocation, Row row, String url) {
    if (!invocation.wantsJson()) {
      invocation
          .terminal()
          .out()
          .line(row.account() + "  " + row.get(Column.EMAIL).orElse("") + "  " + url);
    }
  }

  private static void describe(Invocation invocation, List<Row> read, ImportTotals expected) {
    List<Row> first = read.stream().limit(SHOWN_ROWS).map(Row::withoutSecrets).toList();
    List<Column> columns =
        Stream.of(Column.values())
            .filter(column -> first.stream().anyMatch(row -> row.get(column).isPresent()))
            .toList();
    List<List<String>> table =
        new ArrayList<>(List.of(columns.stream().map(Column::toString).toList()));
    first.forEach(
        row -> table.add(columns.stream().map(column -> row.get(column).orElse("-")).toList()));
    invocation.result(
        expected
            .json()
            .without("links")
            .with("rows", read.size())
            .with("dry_run", true)
            .with("first_rows", new Json.Array(first.stream().map(Row::json).toList())),
        out -> {
          out.line("The file is good: " + read.size() + " rows. Nothing was written.");
          out.lines(expected.lines("to add"));
          out.lines(List.of("", "Its first rows, as they were read:"));
          out.table(table);
        });
  }

  private void send(
      Invocation invocation,
      ServiceApi api,
      List<Row> rows,
      boolean checking,
      BiConsumer<Row, JsonObject> eachReport) {
    Instant saidAt = invocation.time().now();
    for (int from = 0; from < rows.size(); ) {
      List<Row> batch = batchAt(rows, from);
      List<JsonObject> reports =
          api.importRows(batch.stream().map(Row::json).toList(), checking, mails);
      for (int i = 0; i < batch.size(); i++) {
        eachReport.accept(batch.get(i), reports.get(i));
      }
      from += batch.size();
      if (from == rows.size() || !invocation.time().now().isBefore(saidAt.plus(PROGRESS_EVERY))) {
        saidAt = invocation.time().now();
        invocation.note(
            (checking ? "Checked " : "Imported ") + from + " of " + rows.size() + " rows.");
      }
    }
  }

  private static List<Row> batchAt(List<Row> rows, int from) {
    int to = from;
    for (int size = 0;
        to < Math.min(rows.size(), from + BATCH_ROWS) && size < BATCH_CHARACTERS;
        to++) {
      size += JsonWriter.compact(rows.get(to).json()).length();
    }
    return rows.subList(from, to);
  }
}

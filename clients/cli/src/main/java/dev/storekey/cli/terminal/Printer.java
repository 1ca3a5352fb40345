package dev.storekey.cli.terminal;

import dev.storekey.cli.json.Escapes;
import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonWriter;
import java.io.PrintWriter;
import java.util.List;

/** Prints to one output stream, escaping control characters and redacting credentials. */
public final class Printer {
  private static final String RED = "\033[31m";
  private static final String GREEN = "\033[32m";
  private static final String CYAN = "\033[36m";
  private static final String RESET = "\033[0m";

  private final PrintWriter writer;
  private final Redaction redaction;
  private final boolean coloured;

  Printer(PrintWriter writer, Redaction redaction, boolean coloured) {
    this.writer = writer;
    this.redaction = redaction;
    this.coloured = coloured;
  }

  public void line(String text) {
    lines(List.of(text));
  }

  public void lines(List<String> lines) {
    lines.forEach(line -> writer.print(safe(line) + "\n"));
    writer.flush();
  }

  public void json(Json value) {
    lines(JsonWriter.lines(value));
  }

  /** Prints JSON without redaction, since a backup must match the settings exactly. */
  public void exactJson(Json value) {
    writer.print(JsonWriter.document(value));
    writer.flush();
  }

  /** The same, for one line of JSON Lines. */
  public void exactLine(String json) {
    writer.print(Escapes.inLine(json) + "\n");
    writer.flush();
  }

  public void table(List<List<String>> rows) {
    lines(Columns.align(rows.stream().map(row -> row.stream().map(this::safe).toList()).toList()));
  }

  public void diff(List<String> lines) {
    lines.forEach(line -> writer.print((coloured ? paint(safe(line)) : safe(line)) + "\n"));
    writer.flush();
  }

  void prompt(String question) {
    writer.print(safe(question));
    writer.flush();
  }

  private String safe(String text) {
    return Escapes.inLine(redaction.applyTo(text));
  }

  private static String paint(String line) {
    return switch (line.charAt(0)) {
      case '-' -> RED + line + RESET;
      case '+' -> GREEN + line + RESET;
      case '@' -> CYAN + line + RESET;
      default -> line;
    };
  }
}

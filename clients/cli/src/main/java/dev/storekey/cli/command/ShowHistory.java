package dev.storekey.cli.command;

import dev.storekey.cli.api.Target;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "history",
    description = "List who changed a shop's settings and when, newest first.")
final class ShowHistory implements Action {
  private static final List<String> HEADINGS =
      List.of("VERSION", "WHEN", "EVENT", "SOURCE", "AUTHOR");

  @Mixin private final TargetArguments arguments = new TargetArguments();

  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      description = "List only the newest N versions.")
  private int limit = Integer.MAX_VALUE;

  @Override
  public ExitCode run(Invocation invocation) {
    Target target = arguments.target();
    if (limit < 1) {
      throw Failure.badUsage("--limit must be 1 or more.");
    }
    List<JsonObject> versions = invocation.connect().history(target, limit).toList();
    invocation.result(
        JsonObject.empty().with("versions", new Json.Array(versions)),
        out ->
            out.table(
                Stream.concat(Stream.of(HEADINGS), versions.stream().map(ShowHistory::row))
                    .toList()));
    return ExitCode.DONE;
  }

  private static List<String> row(JsonObject entry) {
    return List.of(
        entry.wholeNumber("version").map(String::valueOf).orElse("-"),
        entry.text("createdAt").orElse("-"),
        entry.text("eventType").orElse("-"),
        entry.text("changeSource").orElse("-"),
        entry.text("authorDisplay").or(() -> entry.text("authorId")).orElse("-")
            + entry
                .text("requestedByDisplay")
                .or(() -> entry.text("requestedBy"))
                .map(asker -> ", asked by " + asker)
                .orElse(""));
  }
}

package dev.storekey.cli.command;

import dev.storekey.cli.api.Snapshot;
import dev.storekey.cli.api.Target;
import dev.storekey.cli.diff.SettingsDiff;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.file.SettingsFile;
import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Show what pushing a file would change. Exits 1 if anything would.")
final class DiffSettings implements Action {
  @Mixin private final TargetArguments arguments = new TargetArguments();

  @Parameters(index = "1", paramLabel = "FILE", description = "The settings, as a JSON object.")
  private Path file = Path.of("");

  @Override
  public ExitCode run(Invocation invocation) {
    Target target = arguments.target();
    JsonObject settings = SettingsFile.read(file);
    Snapshot current = invocation.connect().settings(target);
    invocation.noteIfAbsent(current);
    SettingsDiff diff =
        SettingsDiff.between(current.name(), current.settings(), file.toString(), settings);
    if (diff.isEmpty()) {
      invocation.note("No differences from " + current.name() + ".");
    }
    invocation.result(
        JsonObject.empty()
            .with("different", !diff.isEmpty())
            .with("version", current.version())
            .with("diff", new Json.Array(diff.lines().stream().map(Json.Text::new).toList())),
        out -> out.diff(diff.lines()));
    return diff.isEmpty() ? ExitCode.DONE : ExitCode.DIFFERENT;
  }
}

package dev.storekey.cli.command;

import dev.storekey.cli.api.Snapshot;
import dev.storekey.cli.api.Target;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.file.AtomicFile;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "backup", description = "Print a shop's settings, or save them to a file.")
final class BackUpSettings implements Action {
  @Mixin private final TargetArguments arguments = new TargetArguments();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write. It is replaced whole, or not at all.")
  private @Nullable Path file;

  @Override
  public ExitCode run(Invocation invocation) {
    Target target = arguments.target();
    Snapshot current = invocation.connect().settings(target);
    invocation.noteIfAbsent(current);
    if (file == null || file.toString().equals("-")) {
      invocation.terminal().out().exactJson(current.settings());
    } else {
      AtomicFile.write(file, JsonWriter.document(current.settings()));
      invocation.result(
          JsonObject.empty().with("file", file.toString()).with("version", current.version()),
          out -> out.line("Saved " + current.name() + ", to " + file + "."));
    }
    return ExitCode.DONE;
  }
}

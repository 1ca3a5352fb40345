package dev.storekey.cli.command;

import dev.storekey.cli.api.ExpectedVersions;
import dev.storekey.cli.api.StorekeyApi;
import dev.storekey.cli.api.Target;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.file.SettingsFile;
import dev.storekey.cli.json.JsonObject;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "push",
    description = "Save a file as a shop's live settings, or stage it for a theme.")
final class PushSettings implements Action {
  @Mixin private final TargetArguments arguments = new TargetArguments();
  @Mixin private final Review review = new Review();

  @Parameters(index = "1", paramLabel = "FILE", description = "The settings, as a JSON object.")
  private Path file = Path.of("");

  @Option(
      names = "--base",
      paramLabel = "VERSION",
      description =
          "The live version that the file was made from, so that no later live change is undone. A theme takes it at its first push.")
  private @Nullable Long base;

  @Override
  public ExitCode run(Invocation invocation) {
    Target target = arguments.target();
    JsonObject settings = SettingsFile.read(file);
    StorekeyApi api = invocation.connect();
    ExpectedVersions expected =
        Preview.versionsOf(
            review.approve(
                invocation,
                target,
                () -> Preview.replacing(api.settings(target), file.toString(), settings)));
    if (base != null) {
      expected = target.isLive() ? ExpectedVersions.numbered(base) : expected.andBase(base);
    }
    invocation.saved("Pushed to", api.save(target, settings, expected));
    return ExitCode.DONE;
  }
}

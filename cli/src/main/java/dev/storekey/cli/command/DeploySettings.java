package dev.storekey.cli.command;

import dev.storekey.cli.api.ExpectedVersions;
import dev.storekey.cli.api.Shop;
import dev.storekey.cli.api.Snapshot;
import dev.storekey.cli.api.StorekeyApi;
import dev.storekey.cli.api.Target;
import dev.storekey.cli.api.Theme;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "deploy", description = "Make the settings staged for a theme live.")
final class DeploySettings implements Action {
  @Mixin private final ShopArgument argument = new ShopArgument();
  @Mixin private final Review review = new Review();

  @Option(
      names = "--theme",
      paramLabel = "ID",
      required = true,
      description = "The theme whose staged settings go live.")
  private String themeId = "";

  @Override
  public ExitCode run(Invocation invocation) {
    Shop shop = argument.shop();
    Theme theme = new Theme(themeId);
    StorekeyApi api = invocation.connect();
    ExpectedVersions expected =
        review.approve(invocation, Target.live(shop), () -> preview(api, shop, theme));
    invocation.saved("Deployed to", api.deploy(shop, theme, expected));
    return ExitCode.DONE;
  }

  private static Preview preview(StorekeyApi api, Shop shop, Theme theme) {
    Snapshot staged = api.settings(Target.staged(shop, theme));
    if (staged.isAbsent()) {
      throw Failure.badUsage(
          "Nothing is staged for " + staged.target().name() + ".",
          "Stage a file with 'storekey settings push SHOP FILE --theme ID'.");
    }
    Preview live =
        Preview.replacing(api.settings(Target.live(shop)), staged.name(), staged.settings());
    return new Preview(live.diff(), live.expected().andStaged(staged));
  }
}

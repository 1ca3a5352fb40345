package dev.storekey.cli.command;

import dev.storekey.cli.api.Problem;
import dev.storekey.cli.api.Shop;
import dev.storekey.cli.api.Snapshot;
import dev.storekey.cli.api.StorekeyApi;
import dev.storekey.cli.api.Target;
import dev.storekey.cli.api.Theme;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonWriter;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "deploy",
    description = "Make the settings staged for a theme live, or ask for that.")
final class DeploySettings implements Action {
  @Mixin private final ShopArgument argument = new ShopArgument();
  @Mixin private final Review review = new Review();
  @Mixin private final Approval approval = new Approval();

  @Option(
      names = "--theme",
      paramLabel = "ID",
      required = true,
      description = "The theme whose staged settings go live.")
  private String themeId = "";

  @Option(names = "--merge", description = "Keep the live changes that the theme does not have.")
  private boolean merge;

  @Option(names = "--replace", description = "Undo the live changes that the theme does not have.")
  private boolean replace;

  @Override
  public ExitCode run(Invocation invocation) {
    Shop shop = argument.shop();
    Theme theme = new Theme(themeId);
    Optional<String> onLiveChange = onLiveChange();
    if (approval.isAskedFor()) {
      return ask(invocation, shop, theme);
    }
    StorekeyApi api = invocation.connect();
    Optional<Preview> shown =
        review.approve(
            invocation, Target.live(shop), () -> preview(api, shop, theme, onLiveChange));
    Snapshot live = api.deploy(shop, theme, onLiveChange, Preview.versionsOf(shown));
    // With no diff to go by, a live version that no deploy made shows that this one added none.
    if (shown.map(preview -> preview.diff().isEmpty()).orElse(!live.isDeploy())) {
      invocation.saved("The deploy changed nothing in", live);
      if (merge && (shown.isEmpty() || differs(live, api.settings(Target.staged(shop, theme))))) {
        invocation.note(
            "The live settings "
                + (shown.isEmpty() ? "may still differ" : "still differ")
                + " from theme "
                + theme.id()
                + ", since --merge keeps live changes, and a rollback is one. To deploy the theme as it is, use --replace.");
      }
    } else {
      invocation.saved("Deployed to", live);
    }
    return ExitCode.DONE;
  }

  private ExitCode ask(Invocation invocation, Shop shop, Theme theme) {
    if (merge || replace) {
      throw Failure.badUsage(
          "Leave out --merge and --replace. Whoever approves a request decides what becomes of live changes.");
    }
    StorekeyApi api = invocation.connect();
    Optional<Preview> shown =
        review.approve(
            invocation,
            Target.staged(shop, theme),
            () -> previewOfRequest(invocation, api, shop, theme));
    return approval.ask(invocation, api, shop, theme, Preview.versionsOf(shown).stagedOnly());
  }

  /**
   * What the console's review will show: a merge, unless the theme conflicts with the live
   * settings.
   */
  private Preview previewOfRequest(Invocation invocation, StorekeyApi api, Shop shop, Theme theme) {
    try {
      return preview(api, shop, theme, Optional.of("merge"));
    } catch (Problem problem) {
      if (problem.exitCode() != ExitCode.CONFLICT) {
        throw problem;
      }
      invocation.note(
          "The live settings have changed some of the same values, so an approval would undo the live changes.");
      return preview(api, shop, theme, Optional.of("replace"));
    }
  }

  private static boolean differs(Snapshot one, Snapshot other) {
    return !JsonWriter.compact(one.settings()).equals(JsonWriter.compact(other.settings()));
  }

  private Optional<String> onLiveChange() {
    if (merge && replace) {
      throw Failure.badUsage("Give --merge or --replace, not both.");
    }
    return merge || replace ? Optional.of(merge ? "merge" : "replace") : Optional.empty();
  }

  private Preview preview(StorekeyApi api, Shop shop, Theme theme, Optional<String> onLiveChange) {
    Snapshot staged = api.settings(Target.staged(shop, theme));
    if (staged.isAbsent()) {
      throw Failure.badUsage(
          "Nothing is staged for " + staged.target().name() + ".",
          "Stage a file with 'storekey settings push SHOP FILE --theme ID'.");
    }
    // Both versions are read before the result, so that a save in between makes the deploy a
    // conflict.
    Snapshot current = api.settings(Target.live(shop));
    Preview live =
        Preview.replacing(
            current,
            staged.name() + (onLiveChange.equals(Optional.of("merge")) ? ", merged" : ""),
            api.deployed(shop, theme, onLiveChange));
    return new Preview(live.diff(), live.expected().andStaged(staged));
  }
}

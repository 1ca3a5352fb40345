package dev.storekey.cli.command;

import static java.util.stream.Collectors.joining;

import dev.storekey.cli.api.ExpectedVersions;
import dev.storekey.cli.api.Problem;
import dev.storekey.cli.api.Shop;
import dev.storekey.cli.api.Snapshot;
import dev.storekey.cli.api.StorekeyApi;
import dev.storekey.cli.api.Target;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "rollback", description = "Bring back what was live before the last deploy.")
final class RollBackSettings implements Action {
  @Mixin private final ShopArgument argument = new ShopArgument();
  @Mixin private final Review review = new Review();

  @Option(names = "--replace", description = "Also undo what was saved after the deploy.")
  private boolean replace;

  @Override
  public ExitCode run(Invocation invocation) {
    Shop shop = argument.shop();
    StorekeyApi api = invocation.connect();
    ExpectedVersions expected =
        Preview.versionsOf(review.approve(invocation, Target.live(shop), () -> preview(api, shop)));
    invocation.saved("Rolled back, as", rollBack(api, shop, expected));
    return ExitCode.DONE;
  }

  private Snapshot rollBack(StorekeyApi api, Shop shop, ExpectedVersions expected) {
    try {
      return api.rollBack(shop, expected);
    } catch (Problem problem) {
      // A credential that may not read learns the present version only from this refusal.
      long present =
          problem.versionOfLiveChange().filter(any -> replace).orElseThrow(() -> problem);
      return api.rollBack(shop, ExpectedVersions.numbered(present));
    }
  }

  private Preview preview(StorekeyApi api, Shop shop) {
    // Read first, so that a deploy between these two reads makes the rollback a conflict.
    Snapshot current = api.settings(Target.live(shop));
    Snapshot before = api.rollbackTarget(shop);
    // Naming the present version tells the server that the later saves may go, so ask for that
    // here.
    List<Long> later = before.reply().wholeNumbers("laterVersions");
    if (!later.isEmpty() && !replace) {
      throw new Failure(
          ExitCode.CONFLICT,
          List.of(
              "This rollback would also undo what was saved after the deploy, in version "
                  + later.stream().map(String::valueOf).collect(joining(", "))
                  + ".",
              "Nothing was changed. 'storekey settings history' says who saved. To undo that too, add --replace."));
    }
    return Preview.replacing(current, before.name(), before.settings());
  }
}

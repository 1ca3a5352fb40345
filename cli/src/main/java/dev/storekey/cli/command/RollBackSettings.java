package dev.storekey.cli.command;

import dev.storekey.cli.api.ExpectedVersions;
import dev.storekey.cli.api.Shop;
import dev.storekey.cli.api.Snapshot;
import dev.storekey.cli.api.StorekeyApi;
import dev.storekey.cli.api.Target;
import dev.storekey.cli.failure.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "rollback", description = "Bring back what was live before the last deploy.")
final class RollBackSettings implements Action {
  @Mixin private final ShopArgument argument = new ShopArgument();
  @Mixin private final Review review = new Review();

  @Override
  public ExitCode run(Invocation invocation) {
    Shop shop = argument.shop();
    StorekeyApi api = invocation.connect();
    ExpectedVersions expected =
        review.approve(invocation, Target.live(shop), () -> preview(api, shop));
    invocation.saved("Rolled back, as", api.rollBack(shop, expected));
    return ExitCode.DONE;
  }

  private static Preview preview(StorekeyApi api, Shop shop) {
    // Read first, so that a deploy between these two reads makes the rollback a conflict.
    Snapshot current = api.settings(Target.live(shop));
    Snapshot before = api.rollbackTarget(shop);
    return Preview.replacing(current, before.name(), before.settings());
  }
}

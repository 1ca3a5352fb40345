package dev.storekey.cli.command;

import dev.storekey.cli.api.Expected;
import dev.storekey.cli.api.Shop;
import dev.storekey.cli.api.Snapshot;
import dev.storekey.cli.api.StorekeyApi;
import dev.storekey.cli.api.Target;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import java.util.List;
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
    Expected expected = review.approve(invocation, Target.live(shop), () -> preview(api, shop));
    invocation.saved("Rolled back, as", api.rollBack(shop, expected));
    return ExitCode.DONE;
  }

  private static Preview preview(StorekeyApi api, Shop shop) {
    Target live = Target.live(shop);
    Snapshot current = api.settings(live); // First, so that a deploy after this is a conflict.
    long before = api.lastDeploy(shop).orElseThrow(() -> neverDeployed(shop)) - 1;
    return Preview.replacing(current, live.nameAt(before), api.settingsAt(live, before));
  }

  private static Failure neverDeployed(Shop shop) {
    return new Failure(
        ExitCode.CONFLICT,
        List.of(shop.domain() + " has had no deploy, so there is nothing to roll back."));
  }
}

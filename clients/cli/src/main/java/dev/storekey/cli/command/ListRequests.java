package dev.storekey.cli.command;

import dev.storekey.cli.api.Shop;
import dev.storekey.cli.failure.ExitCode;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "requests", description = "List the latest requests to deploy, newest first.")
final class ListRequests implements Action {
  private static final int LISTED = 50;
  private static final List<String> HEADINGS =
      List.of("WHEN", "THEME", "STATUS", "ASKED BY", "REVIEW");

  @Mixin private final ShopArgument argument = new ShopArgument();

  @Override
  public ExitCode run(Invocation invocation) {
    Shop shop = argument.shop();
    return new Listing(
            "requests",
            HEADINGS,
            Listing.fields("createdAt", "themeId", "status", "requestedByDisplay", "url"))
        .print(
            invocation,
            invocation.connect().deployRequests(shop).limit(LISTED).toList(),
            "Nobody has asked for a deploy.");
  }
}

package dev.storekey.cli.command;

import dev.storekey.cli.api.Shop;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.json.JsonObject;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "themes", description = "List the themes that have staged settings.")
final class ListThemes implements Action {
  private static final List<String> HEADINGS =
      List.of("THEME", "VERSION", "WHEN", "STATE", "AUTHOR");

  @Mixin private final ShopArgument argument = new ShopArgument();

  @Override
  public ExitCode run(Invocation invocation) {
    Shop shop = argument.shop();
    return new Listing("themes", HEADINGS, ListThemes::row)
        .print(invocation, invocation.connect().themes(shop), "No theme has staged settings.");
  }

  private static List<String> row(JsonObject theme) {
    return List.of(
        theme.text("themeId").orElse("-"),
        theme.wholeNumber("version").map(String::valueOf).orElse("-"),
        theme.text("lastUpdated").orElse("-"),
        theme.isTrue("differsFromLive") ? "differs from live" : "same as live",
        theme.text("updatedByDisplay").or(() -> theme.text("updatedBy")).orElse("-"));
  }
}

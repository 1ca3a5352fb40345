package dev.storekey.cli.command;

import dev.storekey.cli.api.Shop;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import java.util.List;
import java.util.stream.Stream;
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
    List<JsonObject> themes = invocation.connect().themes(shop);
    if (themes.isEmpty()) {
      invocation.note("No theme has staged settings.");
    }
    Stream<List<String>> headings = themes.isEmpty() ? Stream.empty() : Stream.of(HEADINGS);
    invocation.result(
        JsonObject.empty().with("themes", new Json.Array(themes)),
        out -> out.table(Stream.concat(headings, themes.stream().map(ListThemes::row)).toList()));
    return ExitCode.DONE;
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

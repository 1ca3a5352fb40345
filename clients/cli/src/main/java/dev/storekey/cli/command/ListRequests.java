package dev.storekey.cli.command;

import dev.storekey.cli.api.Shop;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import java.util.List;
import java.util.stream.Stream;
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
    List<JsonObject> requests = invocation.connect().deployRequests(shop).limit(LISTED).toList();
    if (requests.isEmpty()) {
      invocation.note("Nobody has asked for a deploy.");
    }
    Stream<List<String>> headings = requests.isEmpty() ? Stream.empty() : Stream.of(HEADINGS);
    invocation.result(
        JsonObject.empty().with("requests", new Json.Array(requests)),
        out ->
            out.table(
                Stream.concat(
                        headings,
                        AdminCommands.rows(
                            requests, "createdAt", "themeId", "status", "requestedByDisplay", "url")
                            .stream())
                    .toList()));
    return ExitCode.DONE;
  }
}

package dev.storekey.cli.command;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "shops", description = "List the shops that the credential reaches.")
final class ListShops implements Action {
  @Override
  public ExitCode run(Invocation invocation) {
    List<JsonObject> shops = invocation.connect().shops();
    if (shops.isEmpty()) {
      invocation.note("This credential reaches no shop.");
    }
    invocation.result(
        JsonObject.empty().with("shops", new Json.Array(shops)),
        out -> out.table(shops.stream().map(ListShops::row).toList()));
    return ExitCode.DONE;
  }

  private static List<String> row(JsonObject shop) {
    return List.of(shop.text("domain").orElse("-"), shop.text("name").orElse(""));
  }
}

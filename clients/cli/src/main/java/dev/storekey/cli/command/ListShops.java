package dev.storekey.cli.command;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.json.JsonObject;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "shops", description = "List the shops that the credential reaches.")
final class ListShops implements Action {
  @Override
  public ExitCode run(Invocation invocation) {
    return new Listing("shops", List.of(), ListShops::row)
        .print(invocation, invocation.connect().shops(), "This credential reaches no shop.");
  }

  private static List<String> row(JsonObject shop) {
    return List.of(shop.text("domain").orElse("-"), shop.text("name").orElse(""));
  }
}

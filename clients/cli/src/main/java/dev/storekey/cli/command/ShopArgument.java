package dev.storekey.cli.command;

import dev.storekey.cli.api.Shop;
import picocli.CommandLine.Parameters;

/** The first argument of every settings command. */
final class ShopArgument {
  @Parameters(index = "0", paramLabel = "SHOP", description = "The shop's domain.")
  private String domain = "";

  Shop shop() {
    return new Shop(domain);
  }
}

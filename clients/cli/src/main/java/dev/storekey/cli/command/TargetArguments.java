package dev.storekey.cli.command;

import dev.storekey.cli.api.Target;
import dev.storekey.cli.api.Theme;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The shop argument, and the optional {@code --theme} that selects staged settings. */
final class TargetArguments {
  @Mixin private final ShopArgument shop = new ShopArgument();

  @Option(
      names = "--theme",
      paramLabel = "ID",
      description = "Use the settings staged for this theme, not the live ones.")
  private @Nullable String theme;

  Target target() {
    return new Target(shop.shop(), Optional.ofNullable(theme).map(Theme::new));
  }
}

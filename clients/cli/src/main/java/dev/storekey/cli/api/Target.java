package dev.storekey.cli.api;

import java.util.Optional;

/** Identifies a shop's live settings, or the settings staged for one of its themes. */
public record Target(Shop shop, Optional<Theme> theme) {
  public static Target live(Shop shop) {
    return new Target(shop, Optional.empty());
  }

  public static Target staged(Shop shop, Theme theme) {
    return new Target(shop, Optional.of(theme));
  }

  public boolean isLive() {
    return theme.isEmpty();
  }

  public String name() {
    return shop.domain() + theme.map(staged -> " (theme " + staged.id() + ")").orElse(" (live)");
  }

  public String nameAt(long version) {
    return name() + ", version " + version;
  }

  Route route(String suffix) {
    Route route = Route.to("/shops/" + shop.domain() + "/settings" + suffix);
    return theme.map(staged -> route.with("theme_id", staged.id())).orElse(route);
  }
}

package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.application.port.Page;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Shop;

/** The page on which a person chooses a shop to edit. */
public record ShopPicker(PageLayout layout, Page<Shop> shops) {
  /** Why there is no shop to choose. */
  public String whyEmpty() {
    if (!layout.holds(Scope.SETTINGS_READ)) {
      return "Your role does not include reading shops' settings, so there is nothing to open here.";
    }
    return layout.isLimited()
        ? "This sign-in covers no shop. If an owner has given you one, sign in again."
        : "This account has no shop yet. Your platform adds shops as they are connected.";
  }
}

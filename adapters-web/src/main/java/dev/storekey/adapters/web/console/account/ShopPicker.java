package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.settings.RequestState;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Shop;

/** The page on which a person chooses a shop to edit. */
public record ShopPicker(PageLayout layout, Page<Shop> shops, Page<RequestState> requests) {
  /** Whether the workspace itself has no shop, as opposed to none that the viewer may open. */
  public boolean isNewWorkspace() {
    return shops.items().isEmpty() && layout.holds(Scope.SETTINGS_READ) && !layout.isLimited();
  }

  /** Why the viewer may open none of the workspace's shops. */
  public String whyEmpty() {
    return layout.holds(Scope.SETTINGS_READ)
        ? "This sign-in covers no shop. If an owner has given you one, sign in again."
        : "Your role does not include reading shops' settings, so there is nothing to open here.";
  }
}

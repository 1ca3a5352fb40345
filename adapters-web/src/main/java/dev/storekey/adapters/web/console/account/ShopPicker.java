package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.settings.RequestState;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.SelfServe;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The page on which a person chooses a shop to edit.
 *
 * @param waiting the theme that is waiting to be deployed, in each shop that has one
 * @param deleted another workspace of theirs, if one has just been deleted
 */
public record ShopPicker(
    PageLayout layout,
    Page<Shop> shops,
    Map<ShopDomain, String> waiting,
    Page<RequestState> requests,
    @Nullable AccountId deleted) {

  /** Whether it is the shop that a newcomer gets to try things on. */
  public boolean isSandbox(Shop shop) {
    return shop.domain().equals(SelfServe.sandboxOf(layout.viewer().tenant().accountId()));
  }

  public boolean hasOnlyASandbox() {
    return layout.isOwner() && shops.items().size() == 1 && isSandbox(shops.items().get(0));
  }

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

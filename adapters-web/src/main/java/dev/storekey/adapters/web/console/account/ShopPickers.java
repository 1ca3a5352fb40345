package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.settings.ListStagedThemes;
import dev.storekey.application.settings.ReadDeployRequests;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers what the list of shops shows. */
@Singleton
record ShopPickers(
    ReadAccount account,
    ReadDeployRequests requests,
    ListStagedThemes themes,
    ListMemberships memberships) {
  private static final int REQUESTS_SHOWN = 3;

  ShopPicker of(Actor actor, Paging paging) {
    Page<Shop> shops = paging.read(next -> account.shopsToOpen(actor, next));
    return new ShopPicker(
        new PageLayout(actor),
        shops,
        waitingIn(shops, actor),
        new Paging(REQUESTS_SHOWN, null).read(next -> requests.open(actor, null, next)),
        actor instanceof SessionActor session
            ? memberships.lastDeletedOf(session.login().user()).orElse(null)
            : null);
  }

  /**
   * The newest waiting theme of each shop. One that is too much to read now is left out. Nothing is
   * read for an API key, whose record of use would then name every shop.
   */
  private Map<ShopDomain, String> waitingIn(Page<Shop> shops, Actor actor) {
    Map<ShopDomain, String> waiting = new HashMap<>();
    for (Shop shop : actor instanceof SessionActor ? shops.items() : List.<Shop>of()) {
      Refusal.orEmpty(() -> themes.waiting(actor, shop.domain(), 1))
          .orElse(List.of())
          .forEach(theme -> waiting.put(shop.domain(), theme.theme()));
    }
    return waiting;
  }
}

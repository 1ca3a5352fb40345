package dev.storekey.adapters.web.console.token;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.token.AnswerDeviceLogin;
import dev.storekey.application.token.AskedScopes;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.token.DeviceLogin;
import jakarta.inject.Singleton;
import java.util.List;

/** Loads the scopes and shops that a {@link GrantForm} lets the viewer choose from. */
@Singleton
final class GrantChoicesLoader {
  private static final PageRequest SHOPS_TO_OFFER = PageRequest.first(1000);

  private final ScopeRegistry registry;
  private final AskedScopes scopes;
  private final ReadAccount account;

  GrantChoicesLoader(ScopeRegistry registry, AskedScopes scopes, ReadAccount account) {
    this.registry = registry;
    this.scopes = scopes;
    this.account = account;
  }

  GrantChoices everything(SessionActor actor) {
    return new GrantChoices(
        new PageLayout(actor), registry, scopes.grantable(), true, shopsOf(actor));
  }

  /** The choices for a device login, limited to the scopes and shops that the CLI requested. */
  GrantChoices within(AnswerDeviceLogin.Review review, SessionActor actor) {
    DeviceLogin.Ask ask = review.login().ask();
    boolean all = ask.shops().equals(ShopSet.ALL);
    return new GrantChoices(
        new PageLayout(actor),
        registry,
        ask.scopes(),
        all,
        all
            ? shopsOf(actor)
            : ask.shops().names().stream()
                .filter(shop -> !review.foreignShops().contains(new ShopDomain(shop)))
                .toList());
  }

  private List<String> shopsOf(SessionActor actor) {
    return account.shops(actor, SHOPS_TO_OFFER).map(shop -> shop.domain().value()).items();
  }
}

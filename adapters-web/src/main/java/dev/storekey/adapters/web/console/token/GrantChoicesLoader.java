package dev.storekey.adapters.web.console.token;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.page.ShopChoices;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.token.AnswerDeviceLogin;
import dev.storekey.application.token.AskedScopes;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.token.DeviceLogin;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Loads the scopes and shops that a {@link GrantForm} lets the viewer choose from. */
@Singleton
public final class GrantChoicesLoader {

  private final AskedScopes scopes;
  private final ReadAccount account;
  private final CurrentPolicy policy;

  GrantChoicesLoader(AskedScopes scopes, ReadAccount account, CurrentPolicy policy) {
    this.scopes = scopes;
    this.account = account;
    this.policy = policy;
  }

  GrantChoices everything(SessionActor actor) {
    return among(scopes.grantable(), actor);
  }

  /** These scopes, on any of the viewer's shops. */
  public GrantChoices among(Set<Scope> offered, SessionActor actor) {
    return own(actor, offered, shopsOf(actor, actor.grant()));
  }

  /** The choices for a service account's token. It has none if its role has been deleted. */
  public GrantChoices of(ServiceAccount service, SessionActor owner) {
    Grant most =
        policy
            .roles()
            .tryGrantOf(service)
            .orElse(new Grant(service.account(), Set.of(), service.shops()))
            .cappedAt(owner.grant());
    return new GrantChoices(
        new PageLayout(owner),
        policy.scopes(),
        scopes.grantable(),
        most.scopes(),
        "Its role",
        shopsOf(owner, most));
  }

  /** The choices for a device login, limited to the scopes and shops that the CLI requested. */
  GrantChoices within(AnswerDeviceLogin.Review review, SessionActor actor) {
    DeviceLogin.Ask ask = review.login().ask();
    if (ask.shops().equals(ShopSet.ALL)) {
      return among(ask.scopes(), actor);
    }
    List<String> asked =
        ask.shops().names().stream()
            .filter(shop -> !review.foreignShops().contains(new ShopDomain(shop)))
            .toList();
    return own(actor, ask.scopes(), new ShopChoices(asked, null));
  }

  private GrantChoices own(SessionActor actor, Set<Scope> offered, ShopChoices shops) {
    return new GrantChoices(
        new PageLayout(actor),
        policy.scopes(),
        offered,
        actor.grant().scopes(),
        "Your role",
        shops);
  }

  private ShopChoices shopsOf(SessionActor actor, Grant most) {
    return ShopChoices.within(most.shops(), account.shopsToGive(actor));
  }
}

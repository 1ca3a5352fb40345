package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.scim.ScimAddress;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller("/team/sso")
record SingleSignOnPageController(
    ManageScimToken tokens, ReadAccount account, ScimAddress scim, PublicUrl server) {
  private static final String PAGE = "/team/sso";

  @Get
  HttpResponse<?> page(@Caller SessionActor actor) {
    return page(actor, null);
  }

  @Post("/token")
  HttpResponse<?> create(@Caller SessionActor actor, @Body Form form) {
    form.requireRenderedFor(actor.tenant());
    return page(actor, tokens.create(actor));
  }

  @Post("/adopt")
  HttpResponse<?> adopt(@Caller SessionActor actor, @Body Form form) {
    form.requireRenderedFor(actor.tenant());
    tokens.adopt(actor);
    return Done.SCIM_TOKEN_ADOPTED.shownAt(PAGE);
  }

  @Post("/revoke")
  HttpResponse<?> revoke(@Caller SessionActor actor, @Body Form form) {
    form.requireRenderedFor(actor.tenant());
    tokens.revoke(actor);
    return Done.SCIM_TOKEN_REVOKED.shownAt(PAGE);
  }

  private HttpResponse<?> page(SessionActor actor, @Nullable Secret newToken) {
    Optional<ManageScimToken.State> state = tokens.state(actor);
    Stream<UserId> holder =
        state
            .map(each -> each.connection().scimToken())
            .map(token -> token.holder().user())
            .stream();
    return Html.of(
        new SingleSignOnView(
            new PageLayout(actor),
            state.orElse(null),
            server.origin(),
            scim.url(),
            ActorNames.lookUp(holder, actor, account),
            actor.login().user(),
            newToken));
  }
}

package dev.storekey.adapters.web.console.token;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.app.DecideOnApps;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.authentication.KnownResources;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.ClientId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The apps that people have connected, and an owner's decisions on them. */
@WebPage
@Controller(AppPagesController.PATH)
record AppPagesController(
    ListCliTokens list,
    DecideOnApps apps,
    AuthenticatePerson people,
    ReadAccount account,
    KnownResources resources) {
  static final String PATH = "/apps";

  /** {@code asked} is the id of an app that an owner is to decide on. */
  @Get
  HttpResponse<?> page(
      @Caller SessionActor actor,
      @RequestBean Paging paging,
      @QueryValue("client_id") @Nullable String asked,
      @ClientDevice Device device) {
    if (asked == null) {
      return render(actor, paging, null, null);
    }
    return Problem.shownBy(
        () ->
            render(
                actor, paging, apps.one(ownerOf(actor), new ClientId(asked.strip()), device), null),
        problem -> render(actor, paging, null, problem));
  }

  @Post
  HttpResponse<?> decide(@Caller SessionActor actor, @Body Form form, @ClientDevice Device device) {
    return Problem.shownBy(
        () -> {
          form.requireRenderedFor(actor.tenant());
          apps.decide(
              ownerOf(actor),
              new ClientId(form.text("client_id")),
              AppRules.Decision.parse(form.text("decision")),
              device);
          return Done.APP_DECIDED.shownAt(PATH);
        },
        problem -> render(actor, Paging.FIRST, null, problem));
  }

  private Administrator ownerOf(SessionActor actor) {
    return Administrator.of(people.in(actor));
  }

  private MutableHttpResponse<?> render(
      SessionActor actor,
      Paging paging,
      DecideOnApps.@Nullable Entry asked,
      @Nullable Problem problem) {
    Page<ListCliTokens.Listed> grants = paging.read(next -> list.ofApps(actor, next));
    List<DecideOnApps.Entry> known =
        actor.login().owner()
            ? apps.among(
                ownerOf(actor), grants.items().stream().map(ListCliTokens.Listed::token).toList())
            : List.of();
    return Html.of(
        new TokenViews.Apps(
            new PageLayout(actor),
            TokenRows.of(grants, actor, account, PATH),
            resources.own().uri().value(),
            known,
            asked,
            problem));
  }
}

package dev.storekey.adapters.web.console.service;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.page.PickedShops;
import dev.storekey.adapters.web.console.team.AccessChoicesLoader;
import dev.storekey.adapters.web.console.team.FormVersion;
import dev.storekey.adapters.web.console.token.GrantChoicesLoader;
import dev.storekey.adapters.web.console.token.GrantForm;
import dev.storekey.adapters.web.console.token.TokenRows;
import dev.storekey.adapters.web.console.token.TokenViews;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.team.ManageServiceAccounts;
import dev.storekey.application.token.IssueServiceToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.Precondition;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import org.jspecify.annotations.Nullable;

/** One service account: its role, its shops and its tokens. */
@WebPage
@Controller("/team/service-account")
record OneServiceAccountPageController(
    AuthenticatePerson people,
    ManageServiceAccounts services,
    IssueServiceToken issue,
    ListCliTokens tokens,
    ReadAccount account,
    AccessChoicesLoader access,
    GrantChoicesLoader rights,
    PublicUrl server) {
  /** What was typed in whichever of the page's two forms was refused. */
  private record Typed(ServiceViews.@Nullable ServiceForm settings, GrantForm token) {
    static final Typed NOTHING = new Typed(null, GrantForm.BLANK);
  }

  @Get
  HttpResponse<?> page(
      @Caller SessionActor actor, @QueryValue String id, @RequestBean Paging paging) {
    return page(actor, id, paging, Typed.NOTHING, null);
  }

  @Post
  HttpResponse<?> change(@Caller SessionActor actor, @Body Form form) {
    form.requireRenderedFor(actor.tenant());
    String id = form.text("id");
    return Problem.shownBy(
        () -> {
          ManageServiceAccounts.Change change =
              new ManageServiceAccounts.Change(
                  form.text("name"), form.text("role"), PickedShops.chosenIn(form));
          return Done.SERVICE_ACCOUNT_CHANGED.shownAt(
              Links.to(services.change(actor, id, change, Versions.expectedBy(form)).id()));
        },
        problem ->
            page(
                actor,
                id,
                Paging.FIRST,
                FormVersion.isStale(problem)
                    ? Typed.NOTHING
                    : new Typed(ServiceViews.ServiceForm.typedIn(form), GrantForm.BLANK),
                FormVersion.explain(problem, form)));
  }

  @Post("/token")
  HttpResponse<?> createToken(@Caller SessionActor actor, @Body Form form) {
    form.requireRenderedFor(actor.tenant());
    String id = form.text("id");
    return Problem.shownBy(
        () ->
            Html.of(
                new TokenViews.NewToken(
                    new PageLayout(actor),
                    issue.issue(actor, id, GrantForm.orderIn(form)),
                    server.origin(),
                    null)),
        problem ->
            page(actor, id, Paging.FIRST, new Typed(null, GrantForm.typedIn(form)), problem));
  }

  @Post("/delete")
  HttpResponse<?> delete(@Caller SessionActor actor, @Body Form form) {
    services.delete(actor, form.text("id"), Precondition.NONE);
    return Done.SERVICE_ACCOUNT_DELETED.shownAt(ServiceAccountsPageController.PAGE);
  }

  private MutableHttpResponse<?> page(
      SessionActor actor, String id, Paging page, Typed typed, @Nullable Problem problem) {
    ServiceAccount service = services.one(actor, id);
    return Html.of(
        new ServiceViews.OneServiceAccount(
            service,
            TokenRows.of(
                page.read(next -> tokens.of(actor, service.id(), next)),
                actor,
                account,
                Links.to(service.id())),
            access.forServiceAccounts(people.in(actor)),
            requireNonNullElse(typed.settings(), ServiceViews.ServiceForm.of(service)),
            rights.of(service, actor),
            typed.token(),
            problem));
  }
}

package dev.storekey.adapters.web.console.service;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.page.PickedShops;
import dev.storekey.adapters.web.console.team.AccessChoicesLoader;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.team.ManageServiceAccounts;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.ServiceAccount;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;
import org.jspecify.annotations.Nullable;

/** The list of service accounts, and the form that creates one. */
@WebPage
@Controller(ServiceAccountsPageController.PAGE)
record ServiceAccountsPageController(
    AuthenticatePerson people,
    ManageServiceAccounts services,
    ListCliTokens tokens,
    ReadAccount account,
    AccessChoicesLoader choices) {
  static final String PAGE = "/team/service-accounts";

  @Get
  HttpResponse<?> page(@Caller SessionActor actor, @RequestBean Paging paging) {
    return page(actor, paging, ServiceViews.ServiceForm.BLANK, null);
  }

  @Post
  HttpResponse<?> create(@Caller SessionActor actor, @Body Form form) {
    return Problem.shownBy(
        () -> {
          form.requireRenderedFor(actor.tenant());
          ServiceAccount created =
              services.create(
                  actor, form.text("name"), form.text("role"), PickedShops.chosenIn(form));
          return Done.SERVICE_ACCOUNT_CREATED.shownAt(Links.to(created.id()));
        },
        problem -> page(actor, Paging.FIRST, ServiceViews.ServiceForm.typedIn(form), problem));
  }

  private MutableHttpResponse<?> page(
      SessionActor actor, Paging page, ServiceViews.ServiceForm form, @Nullable Problem problem) {
    Page<ServiceAccount> listed = page.read(next -> services.list(actor, next));
    return Html.of(
        new ServiceViews.ServiceAccounts(
            new PageLayout(actor),
            listed.map(
                service ->
                    ServiceViews.Entry.of(
                        service, Paging.FIRST.read(next -> tokens.of(actor, service.id(), next)))),
            ActorNames.lookUp(
                listed.items().stream().map(ServiceAccount::createdBy), actor, account),
            choices.forServiceAccounts(people.in(actor)),
            form,
            problem));
  }
}

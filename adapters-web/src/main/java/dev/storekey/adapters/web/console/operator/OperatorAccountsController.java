package dev.storekey.adapters.web.console.operator;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.adapters.web.platform.AccountExport;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.dump.ExportAccount;
import dev.storekey.application.federation.ManageConnections;
import dev.storekey.application.platform.ChangeAccountStatus;
import dev.storekey.application.platform.FindAccounts;
import dev.storekey.application.platform.InspectAccount;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.workspace.RenameWorkspace;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Where an operator finds an account, and names, suspends, resumes, exports or deletes it. */
@WebPage
@Controller("/operator")
record OperatorAccountsController(
    RecogniseOperator operators,
    FindAccounts find,
    KnownAccounts accounts,
    InspectAccount inspect,
    RenameWorkspace rename,
    ChangeAccountStatus change,
    ExportAccount export,
    ManageConnections connections) {

  @Get
  HttpResponse<?> search(
      @Caller Actor actor, @QueryValue @Nullable String q, @RequestBean Paging paging) {
    PlatformReader reader = operators.readerOf(actor);
    String query = requireNonNullElse(q, "").strip();
    return Html.of(
        new OperatorViews.Search(
            new PageLayout(actor),
            query,
            paging.read(next -> find.matching(reader, query, next)),
            query.contains("@") ? Links.to("/operator/people", "q", query) : null,
            find.isOfADeletedAccount(reader, query)));
  }

  @Get("/account")
  HttpResponse<?> account(
      @Caller Actor actor,
      @QueryValue(defaultValue = "") String id,
      @QueryValue @Nullable String members,
      @QueryValue @Nullable String shops) {
    return page(actor, id, new Paging(null, members), new Paging(null, shops), null);
  }

  @Post("/status")
  HttpResponse<?> setStatus(@Caller Actor actor, @Body Form form) {
    Operator operator = operators.of(actor);
    Account account =
        change.set(
            operator, new AccountId(form.text("id")), AccountStatus.parse(form.text("status")));
    Done done =
        account.status() == AccountStatus.ACTIVE ? Done.ACCOUNT_RESUMED : Done.ACCOUNT_SUSPENDED;
    return done.shownAt(OperatorViews.linkTo(account.id()));
  }

  @Post("/name")
  HttpResponse<?> rename(@Caller Actor actor, @Body Form form) {
    Operator operator = operators.of(actor);
    return Problem.shownBy(
        () ->
            Done.WORKSPACE_RENAMED.shownAt(
                OperatorViews.linkTo(
                    rename
                        .to(
                            accounts.administeredBy(operator, new AccountId(form.text("id"))),
                            form.text("name"))
                        .id())),
        problem -> page(actor, form.text("id"), Paging.FIRST, Paging.FIRST, problem));
  }

  @Post("/export")
  HttpResponse<InputStream> export(@Caller Actor actor, @Body Form form) {
    AccountId account = new AccountId(form.text("id"));
    return AccountExport.of(account, export.of(operators.of(actor), account));
  }

  @Post("/delete")
  HttpResponse<?> delete(@Caller Actor actor, @Body Form form) {
    Operator operator = operators.of(actor);
    return Problem.shownBy(
        () -> {
          change.deleteConfirmed(operator, new AccountId(form.text("id")), form.text("typed"));
          return Done.ACCOUNT_DELETING.shownAt("/operator");
        },
        problem -> page(actor, form.text("id"), Paging.FIRST, Paging.FIRST, problem));
  }

  private MutableHttpResponse<?> page(
      Actor actor, String id, Paging members, Paging shops, @Nullable Problem problem) {
    PlatformReader reader = operators.readerOf(actor);
    InspectAccount.Opened opened = inspect.open(reader, new AccountId(id));
    Account account = opened.account();
    return Html.of(
        new OperatorViews.OneAccount(
            new PageLayout(actor),
            account,
            connections.find(reader, account.id()).orElse(null),
            members.read(opened::members),
            shops.read(opened::shops),
            problem));
  }
}

package dev.storekey.adapters.web.console.operator;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.team.FormVersion;
import dev.storekey.adapters.web.console.team.RoleForm;
import dev.storekey.adapters.web.console.team.RoleWords;
import dev.storekey.adapters.web.console.team.TeamViews;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.platform.InspectAccount;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.team.ListRoles;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where an operator defines an account's custom roles, and support reads them. */
@WebPage
@Controller(OperatorRolesController.PATH)
record OperatorRolesController(
    RecogniseOperator operators,
    InspectAccount inspect,
    KnownAccounts accounts,
    ListRoles roles,
    DefineRoles define,
    CurrentPolicy policy) {
  static final String PATH = "/operator/roles";

  @Get
  HttpResponse<?> page(
      @Caller Actor actor,
      @QueryValue(defaultValue = "") String id,
      @QueryValue @Nullable String edit) {
    return page(actor, id, words -> RoleForm.editing(words, edit), null);
  }

  @Post
  HttpResponse<?> save(@Caller Actor actor, @Body Form form) {
    return attempt(actor, form, RoleForm.typedIn(form), by -> RoleForm.save(form, by, define));
  }

  @Post("/delete")
  HttpResponse<?> delete(@Caller Actor actor, @Body Form form) {
    return attempt(actor, form, RoleForm.BLANK, by -> RoleForm.delete(form, by, define));
  }

  private HttpResponse<?> attempt(
      Actor actor, Form form, RoleForm typed, Function<Administrator, Done> change) {
    Operator operator = operators.of(actor);
    String id = form.text("account");
    return Problem.shownBy(
        () ->
            change
                .apply(accounts.administeredBy(operator, new AccountId(id)))
                .shownAt(Links.to(PATH, "id", id)),
        problem ->
            page(
                actor,
                id,
                words -> typed.after(problem, words),
                FormVersion.explain(problem, form)));
  }

  private MutableHttpResponse<?> page(
      Actor actor, String id, Function<RoleWords, RoleForm> form, @Nullable Problem problem) {
    PlatformReader reader = operators.readerOf(actor);
    Account account = inspect.open(reader, new AccountId(id)).account();
    RoleWords words = new RoleWords(roles.of(reader, account.id()).roles(), policy.scopes());
    PageLayout layout = new PageLayout(actor);
    return Html.of(
        new OperatorViews.AccountRoles(
            layout, account, new TeamViews.Roles(layout, words, form.apply(words), problem)));
  }
}

package dev.storekey.adapters.web.console.operator;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.team.OpenedAt;
import dev.storekey.adapters.web.console.team.RoleForm;
import dev.storekey.adapters.web.console.team.RoleWords;
import dev.storekey.adapters.web.console.team.TeamViews;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.platform.InspectAccount;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.team.ManageRoles;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where an operator defines an account's custom roles, and support reads them. */
@WebPage
@Controller(OperatorRolesController.PATH)
record OperatorRolesController(
    RecogniseOperator operators, InspectAccount inspect, ManageRoles roles, CurrentPolicy policy) {
  static final String PATH = "/operator/roles";

  @Get
  HttpResponse<?> page(
      @Caller Actor actor,
      @QueryValue(defaultValue = "") String id,
      @QueryValue @Nullable String edit,
      @QueryValue @Nullable String done) {
    return page(actor, id, words -> RoleForm.editing(words, edit), Done.named(done), null);
  }

  @Post
  HttpResponse<?> save(@Caller Actor actor, @Body Form form) {
    RoleForm typed = RoleForm.typedIn(form);
    return attempt(
        actor,
        form,
        typed,
        (operator, account) -> {
          if (typed.exists()) {
            roles.put(
                operator,
                account,
                typed.name(),
                form.ticked("scopes"),
                typed.description(),
                Versions.expectedBy(form));
            return Done.ROLE_CHANGED;
          }
          roles.create(operator, account, typed.name(), form.ticked("scopes"), typed.description());
          return Done.ROLE_CREATED;
        });
  }

  @Post("/delete")
  HttpResponse<?> delete(@Caller Actor actor, @Body Form form) {
    return attempt(
        actor,
        form,
        RoleForm.BLANK,
        (operator, account) -> {
          roles.delete(operator, account, form.text("name"), Precondition.NONE);
          return Done.ROLE_DELETED;
        });
  }

  private HttpResponse<?> attempt(
      Actor actor, Form form, RoleForm typed, BiFunction<Operator, AccountId, Done> change) {
    Operator operator = operators.of(actor);
    String id = form.text("account");
    return Problem.shownBy(
        () -> change.apply(operator, new AccountId(id)).shownAt(Links.to(PATH, "id", id)),
        problem ->
            page(
                actor,
                id,
                words -> typed.after(problem, words),
                null,
                OpenedAt.explain(problem, form)));
  }

  private MutableHttpResponse<?> page(
      Actor actor,
      String id,
      Function<RoleWords, RoleForm> form,
      @Nullable Done done,
      @Nullable Problem problem) {
    PlatformReader reader = operators.readerOf(actor);
    Account account = inspect.one(reader, new AccountId(id));
    RoleWords words =
        new RoleWords(Page.all(page -> roles.list(reader, account.id(), page)), policy.scopes());
    PageLayout layout = new PageLayout(actor);
    return Html.of(
        new OperatorViews.AccountRoles(
            layout, account, new TeamViews.Roles(layout, words, form.apply(words), done, problem)));
  }
}

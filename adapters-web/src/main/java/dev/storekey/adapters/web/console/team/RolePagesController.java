package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Teammate;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller("/team/roles")
record RolePagesController(
    AuthenticatePerson people, DefineRoles define, AccessChoicesLoader choices) {
  private static final String PAGE = "/team/roles";

  /** {@code edit} is the name of a custom role to put in the editor. */
  @Get
  HttpResponse<?> page(@Caller SessionActor actor, @QueryValue @Nullable String edit) {
    RoleWords words = choices.words(people.in(actor));
    return Html.of(
        new TeamViews.Roles(new PageLayout(actor), words, RoleForm.editing(words, edit), null));
  }

  @Post
  HttpResponse<?> save(@Caller SessionActor actor, @Body Form form) {
    return attempt(actor, form, RoleForm.typedIn(form), by -> RoleForm.save(form, by, define));
  }

  @Post("/delete")
  HttpResponse<?> delete(@Caller SessionActor actor, @Body Form form) {
    return attempt(actor, form, RoleForm.BLANK, by -> RoleForm.delete(form, by, define));
  }

  private HttpResponse<?> attempt(
      SessionActor actor, Form form, RoleForm typed, Function<Administrator, Done> change) {
    Teammate by = people.in(actor);
    return Problem.shownBy(
        () -> {
          form.requireRenderedFor(actor.tenant());
          return change.apply(Administrator.of(by)).shownAt(PAGE);
        },
        problem -> {
          RoleWords words = choices.words(by);

          return Html.of(
              new TeamViews.Roles(
                  new PageLayout(actor),
                  words,
                  typed.after(problem, words),
                  FormVersion.explain(problem, form)));
        });
  }
}

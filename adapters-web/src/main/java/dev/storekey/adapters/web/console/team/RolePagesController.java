package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.team.ManageRoles;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Precondition;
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
    AuthenticatePerson people, ManageRoles roles, AccessChoicesLoader choices) {
  private static final String PAGE = "/team/roles";

  /** {@code edit} is the name of a custom role to put in the editor. */
  @Get
  HttpResponse<?> page(
      @Caller SessionActor actor,
      @QueryValue @Nullable String edit,
      @QueryValue @Nullable String done) {
    RoleWords words = choices.words(people.in(actor));
    return Html.of(
        new TeamViews.Roles(
            new PageLayout(actor), words, RoleForm.editing(words, edit), Done.named(done), null));
  }

  @Post
  HttpResponse<?> save(@Caller SessionActor actor, @Body Form form) {
    RoleForm typed = RoleForm.typedIn(form);
    return attempt(
        actor,
        form,
        typed,
        by -> {
          if (typed.exists()) {
            roles.put(
                by,
                typed.name(),
                form.ticked("scopes"),
                typed.description(),
                Versions.expectedBy(form));
            return Done.ROLE_CHANGED;
          }
          roles.create(by, typed.name(), form.ticked("scopes"), typed.description());
          return Done.ROLE_CREATED;
        });
  }

  @Post("/delete")
  HttpResponse<?> delete(@Caller SessionActor actor, @Body Form form) {
    return attempt(
        actor,
        form,
        RoleForm.BLANK,
        by -> {
          roles.delete(by, form.text("name"), Precondition.NONE);
          return Done.ROLE_DELETED;
        });
  }

  private HttpResponse<?> attempt(
      SessionActor actor, Form form, RoleForm typed, Function<Teammate, Done> change) {
    Teammate by = people.in(actor);
    return Problem.shownBy(
        () -> {
          form.requireRenderedFor(actor.tenant());
          return change.apply(by).shownAt(PAGE);
        },
        problem -> {
          RoleWords words = choices.words(by);

          return Html.of(
              new TeamViews.Roles(
                  new PageLayout(actor),
                  words,
                  typed.after(problem, words),
                  null,
                  OpenedAt.explain(problem, form)));
        });
  }
}

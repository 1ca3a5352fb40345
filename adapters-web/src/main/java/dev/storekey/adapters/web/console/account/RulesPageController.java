package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.team.FormVersion;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.rules.ChangeRules;
import dev.storekey.application.rules.PreviewRules;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Teammate;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import org.jspecify.annotations.Nullable;

/** Where an owner sets their workspace's rules. */
@WebPage
@Controller(RulesPageController.PATH)
record RulesPageController(AuthenticatePerson people, ChangeRules rules, PreviewRules previews) {
  static final String PATH = "/workspace/rules";

  @Get
  HttpResponse<?> page(@Caller SessionActor actor) {
    return page(actor, null, null);
  }

  @Post
  HttpResponse<?> save(@Caller SessionActor actor, @Body Form form) {
    return Problem.shownBy(
        () -> attempt(actor, form),
        problem -> page(actor, problem.isAboutInput() ? form : null, problem));
  }

  private MutableHttpResponse<?> attempt(SessionActor actor, Form form) {
    form.requireRenderedFor(actor.tenant());
    Teammate by = people.in(actor);
    Administrator owner = Administrator.of(by);
    WorkspaceRules.Change change =
        new WorkspaceRules.Change(
            form.number("max_token_days"),
            WorkspaceRules.Inviters.parse(form.text("invites")),
            WorkspaceRules.LiveChanges.parse(form.text("live_changes")),
            Parse.orNull(form.optional("apps"), AppRules.Mode::parse));
    if (!form.isConfirmed()) {
      PreviewRules.Impact impact = previews.of(by, by.account().rules().after(change));
      if (!impact.isNone()) {
        return Html.of(
            new RulesViews.RulesImpact(
                new PageLayout(actor),
                RulesViews.RulesForm.typedIn(form),
                FormVersion.typedIn(form),
                impact));
      }
    }
    rules.change(owner, change, Versions.expectedBy(form));
    return Done.RULES_CHANGED.shownAt(PATH);
  }

  private MutableHttpResponse<?> page(
      SessionActor actor, @Nullable Form typed, @Nullable Problem problem) {
    WorkspaceRules present = Administrator.of(people.in(actor)).account().rules();
    return Html.of(
        new RulesViews.Rules(
            new PageLayout(actor),
            typed == null ? RulesViews.RulesForm.of(present) : RulesViews.RulesForm.typedIn(typed),
            typed == null ? FormVersion.of(present) : FormVersion.typedIn(typed),
            problem));
  }
}

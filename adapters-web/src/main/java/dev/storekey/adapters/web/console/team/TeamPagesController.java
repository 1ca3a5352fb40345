package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.login.LoginOptions;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.application.workspace.PreviewRemoval;
import dev.storekey.application.workspace.TeamSettings;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller("/team")
final class TeamPagesController {
  private static final PageRequest FIRST_PAGE = PageRequest.first(PageRequest.DEFAULT_LIMIT);

  private final AuthenticatePerson people;
  private final ManageTeam team;
  private final ManageInvites invites;
  private final PreviewRemoval removals;
  private final TeamSettings settings;
  private final LoginOptions options;

  TeamPagesController(
      AuthenticatePerson people,
      ManageTeam team,
      ManageInvites invites,
      PreviewRemoval removals,
      TeamSettings settings,
      LoginOptions options) {
    this.people = people;
    this.team = team;
    this.invites = invites;
    this.removals = removals;
    this.settings = settings;
    this.options = options;
  }

  @Get
  HttpResponse<?> page(
      @Caller SessionActor actor,
      @RequestBean Paging paging,
      @QueryValue("invites") @Nullable String inviteCursor) {
    return page(
        actor, paging.request(), new Paging(paging.limit(), inviteCursor).request(), null, null);
  }

  @Get("/remove")
  HttpResponse<?> removal(@Caller SessionActor actor, @QueryValue String sub) {
    return Html.of(
        new TeamViews.Removal(
            new PageLayout(actor), removals.of(people.in(actor), new UserId(sub))));
  }

  @Post
  HttpResponse<?> act(@Caller SessionActor actor, @Body Form form) {
    return Problem.shownBy(
        () -> attempt(actor, form), problem -> page(actor, FIRST_PAGE, FIRST_PAGE, null, problem));
  }

  private MutableHttpResponse<?> attempt(SessionActor actor, Form form) {
    form.requireRenderedFor(actor.tenant());
    Teammate by = people.in(actor);
    switch (form.text("do")) {
      case "invite" -> {
        ManageInvites.Issued issued =
            invites.create(
                by,
                Role.parse(form.text("role")),
                Parse.orNull(form.optional("email"), Email::new),
                form.number("max_uses"));
        return page(actor, FIRST_PAGE, FIRST_PAGE, options.inviteLink(issued.text()), null);
      }
      case "withdraw" -> invites.withdraw(by, form.text("invite"));
      case "role" -> team.setRole(by, new UserId(form.text("sub")), Role.parse(form.text("role")));
      case "remove" -> team.remove(by, new UserId(form.text("sub")));
      default -> {}
    }
    return Html.goTo("/team");
  }

  private MutableHttpResponse<?> page(
      SessionActor actor,
      PageRequest page,
      PageRequest invitePage,
      @Nullable String link,
      @Nullable Problem problem) {
    Teammate by = people.in(actor);
    return Html.of(
        new TeamViews.Team(
            new PageLayout(actor),
            by,
            !settings.managedExternally(),
            team.members(by, page),
            invites.list(by, invitePage),
            link,
            problem));
  }
}

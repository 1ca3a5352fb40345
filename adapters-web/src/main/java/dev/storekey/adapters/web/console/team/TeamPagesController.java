package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.workspace.AddInvite;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Email;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller("/team")
record TeamPagesController(
    AuthenticatePerson people,
    ManageTeam team,
    ManageInvites invites,
    TeamPage page,
    MemberPages members,
    MemberSheet sheet,
    PublicUrl server) {
  @Get
  HttpResponse<?> page(
      @Caller SessionActor actor,
      @RequestBean Paging paging,
      @QueryValue("invites") @Nullable String inviteCursor) {
    return page.at(actor, paging, new Paging(paging.limit(), inviteCursor));
  }

  @Get("/member")
  HttpResponse<?> member(@Caller SessionActor actor, @QueryValue String sub) {
    return members.member(actor, sub);
  }

  @Get("/remove")
  HttpResponse<?> removal(@Caller SessionActor actor, @QueryValue String sub) {
    return members.removal(actor, sub);
  }

  @Get(value = "/export", produces = MediaType.ALL)
  HttpResponse<InputStream> export(
      @Caller SessionActor actor, @QueryValue(defaultValue = "") String account) {
    Form.requireRenderedFor(account, actor.tenant());
    return sheet.of(people.in(actor));
  }

  @Post
  HttpResponse<?> act(@Caller SessionActor actor, @Body Form form) {
    InviteForm typed = form.text("do").equals("invite") ? InviteForm.typedIn(form) : null;
    return Problem.shownBy(
        () -> attempt(actor, form), problem -> page.withProblem(actor, typed, problem));
  }

  private MutableHttpResponse<?> attempt(SessionActor actor, Form form) {
    form.requireRenderedFor(actor.tenant());
    return switch (form.text("do")) {
      case "invite" -> invite(actor, form);
      case "withdraw" -> {
        invites.withdraw(people.in(actor), form.text("invite"));
        yield Done.INVITE_WITHDRAWN.shownAt("/team");
      }
      case "role" -> members.change(actor, form);
      case "remove" -> members.remove(actor, form);
      default -> Html.goTo("/team");
    };
  }

  private MutableHttpResponse<?> invite(SessionActor actor, Form form) {
    Teammate by = people.in(actor);
    ManageInvites.Order order = InviteForm.orderIn(form);
    List<String> warnings = !form.isConfirmed() ? warningsAbout(by, order) : List.of();
    if (!warnings.isEmpty()) {
      return Html.of(
          new TeamViews.Confirm(
              new PageLayout(actor),
              "Create this invite?",
              warnings,
              form.only(
                  "do",
                  "account",
                  "email",
                  "role",
                  "reach",
                  "shops",
                  "max_uses",
                  "access_days",
                  "key"),
              "Create invite"));
    }
    AddInvite.Issued issued = invites.create(by, order);
    return page.withLink(
        actor,
        new TeamViews.NewLink(
            Links.invite(server, issued.text()), issued.mailed() ? order.email() : null));
  }

  private List<String> warningsAbout(Teammate by, ManageInvites.Order order) {
    List<String> warnings = new ArrayList<>();
    Email email = order.email();
    if (email != null && team.hasMemberWith(by, email)) {
      warnings.add(
          email.value()
              + " is already a member. Accepting an invite changes neither their role nor their shops.");
    }
    if (by.isOwner() && Role.OWNER.name().equals(order.role())) {
      warnings.add("Whoever accepts it becomes an owner. " + TeamViews.OWNERS_POWERS);
    }
    return warnings;
  }
}

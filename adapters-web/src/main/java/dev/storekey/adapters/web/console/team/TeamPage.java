package dev.storekey.adapters.web.console.team;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.application.workspace.TeamSettings;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.time.InstantSource;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders the team page, which several forms return to. */
@Singleton
record TeamPage(
    AuthenticatePerson people,
    ManageTeam team,
    ManageInvites invites,
    ReadAccount account,
    AccessChoicesLoader choices,
    TeamSettings settings,
    InstantSource clock) {
  MutableHttpResponse<?> at(SessionActor actor, Paging members, Paging open) {
    return render(actor, members, open, null, new TeamViews.Outcome(null, null));
  }

  MutableHttpResponse<?> withLink(SessionActor actor, TeamViews.NewLink link) {
    return render(actor, Paging.FIRST, Paging.FIRST, null, new TeamViews.Outcome(link, null));
  }

  /** {@code typed} is the invite that was refused, if it was one. */
  MutableHttpResponse<?> withProblem(
      SessionActor actor, @Nullable InviteForm typed, Problem problem) {
    return render(actor, Paging.FIRST, Paging.FIRST, typed, new TeamViews.Outcome(null, problem));
  }

  private MutableHttpResponse<?> render(
      SessionActor actor,
      Paging members,
      Paging open,
      @Nullable InviteForm typed,
      TeamViews.Outcome outcome) {
    Teammate by = people.in(actor);
    Page<ManageInvites.Listed> listed = open.read(next -> invites.listWithDormant(by, next));
    Page<Membership> shown = members.read(next -> team.members(by, next));
    Stream<UserId> inviters =
        Stream.concat(
            listed.items().stream().flatMap(each -> each.invite().invitedBy().stream()),
            shown.items().stream()
                .flatMap(member -> Stream.ofNullable(member.tenure().invitedBy())));
    return Html.of(
        new TeamViews.Team(
            new PageLayout(actor),
            by,
            !settings.managedExternally(),
            shown,
            listed,
            ActorNames.lookUp(inviters, actor, account),
            choices.forPeople(by),
            invites.whyNone(by).orElse(null),
            requireNonNullElse(typed, InviteForm.blank(by)),
            outcome,
            clock.instant()));
  }
}

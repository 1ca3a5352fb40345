package dev.storekey.adapters.web.console.team;

import static java.util.stream.Collectors.joining;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.page.PickedShops;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.application.workspace.PreviewRemoval;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.Trust;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pages that change and remove one member. */
@Singleton
record MemberPages(
    AuthenticatePerson people,
    ManageTeam team,
    PreviewRemoval removals,
    RevokeCliToken revoke,
    AccessChoicesLoader choices) {
  HttpResponse<?> member(SessionActor actor, String sub) {
    return editor(actor, sub, null, null);
  }

  MutableHttpResponse<?> change(SessionActor actor, Form form) {
    return Problem.shownBy(
        () -> attemptChange(actor, form),
        problem ->
            editor(
                actor,
                form.text("sub"),
                FormVersion.isStale(problem) ? null : form,
                FormVersion.explain(problem, form)));
  }

  HttpResponse<?> removal(SessionActor actor, String sub) {
    return Html.of(
        new TeamViews.Removal(
            new PageLayout(actor), removals.of(people.in(actor), new UserId(sub))));
  }

  private MutableHttpResponse<?> attemptChange(SessionActor actor, Form form) {
    Teammate by = people.in(actor);
    Membership member = team.member(by, new UserId(form.text("sub")));
    AccessForm access = AccessForm.typedIn(form);
    boolean changesOwnership =
        access.makesAnOwner() != (member.role() == Role.OWNER) && !form.isConfirmed();
    List<String> warnings =
        !changesOwnership
            ? List.of()
            : access.makesAnOwner()
                ? List.of(TeamViews.OWNERS_POWERS)
                : warningsOfDemoting(by, member);
    if (!warnings.isEmpty()) {
      String name = TeamViews.nameOf(member);
      return Html.of(
          new TeamViews.Confirm(
              new PageLayout(actor),
              access.makesAnOwner()
                  ? "Make " + name + " an owner?"
                  : "Stop " + name + " being an owner?",
              warnings,
              form.only(
                  "do",
                  "account",
                  "sub",
                  "role",
                  "reach",
                  "shops",
                  EndField.NAME,
                  "version",
                  "was"),
              access.makesAnOwner() ? "Make owner" : "Change role"));
    }
    // If the ticks are unchanged, so is the limit. A member whose shops were all deleted can then
    // be saved with none ticked.
    boolean keepsLimit =
        !AccessForm.picksShops(form) || access.shops().equals(PickedShops.of(member.shops()));
    team.assign(
        by,
        member.user(),
        access.role(),
        keepsLimit ? null : PickedShops.chosenIn(form),
        EndField.changeIn(form, member.end()),
        Versions.expectedBy(form));
    return Done.MEMBER_CHANGED.shownAt("/team");
  }

  private List<String> warningsOfDemoting(Teammate by, Membership owner) {
    PreviewRemoval.Impact impact = removals.of(by, owner.user());
    List<String> warnings = new ArrayList<>();
    if (owner.user().equals(by.person().user())) {
      warnings.add(
          "That is you. You lose an owner's powers at once, and only another owner can give them back.");
    }
    if (impact.trusts().count() > 0) {
      String names = impact.trusts().first().stream().map(Trust::name).collect(joining(", "));
      warnings.add(
          "The jobs of these CI trusts are refused until an owner adopts them: "
              + names
              + (impact.trusts().more() > 0 ? " and " + impact.trusts().more() + " more." : "."));
    }
    if (impact.holdsScimToken()) {
      warnings.add(
          "Your identity provider can then only remove people, until an owner replaces the SCIM token.");
    }
    return warnings;
  }

  MutableHttpResponse<?> remove(SessionActor actor, Form form) {
    List<String> ticked = form.all("revoke");
    revoke.revokeAfter(
        actor,
        ticked,
        () -> team.remove(people.in(actor), new UserId(form.text("sub")), Precondition.NONE));
    return (ticked.isEmpty() ? Done.MEMBER_REMOVED : Done.MEMBER_REMOVED_AND_TOKENS_REVOKED)
        .shownAt("/team");
  }

  private MutableHttpResponse<?> editor(
      SessionActor actor, String sub, @Nullable Form typed, @Nullable Problem problem) {
    Teammate by = people.in(actor);
    Membership member = team.member(by, new UserId(sub));
    AccessForm access =
        typed == null ? AccessForm.of(member.role(), member.shops()) : AccessForm.typedIn(typed);
    return Html.of(
        new TeamViews.Member(
            new PageLayout(actor),
            member,
            choices.forPeople(by),
            access,
            typed == null ? EndField.of(member.end()) : typed.text(EndField.NAME),
            typed == null ? FormVersion.of(member) : FormVersion.typedIn(typed),
            problem));
  }
}

package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.Page;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.application.workspace.PreviewRemoval;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The views of a workspace's team, and of an invite to it. */
public final class TeamViews {
  private TeamViews() {}

  /** The team page. {@code link} is the URL of an invite that was just created, or null. */
  public record Team(
      PageLayout layout,
      Teammate viewer,
      boolean editable,
      Page<Membership> members,
      Page<Invite> invites,
      @Nullable String link,
      @Nullable Problem problem) {

    public List<Role> rolesToGive() {
      return Role.GIVABLE.stream().filter(viewer.membership().role()::mayGive).toList();
    }

    public boolean isViewer(Membership member) {
      return member.id().equals(viewer.membership().id());
    }
  }

  public record Removal(PageLayout layout, PreviewRemoval.Impact impact) {
    public boolean isLeaving() {
      return layout.viewer().id().equals(ActorId.of(impact.member().user()));
    }
  }

  public record Invited(PageLayout layout, AcceptInvite.Invitation invitation, Secret token) {}

  public static String nameOf(Membership member) {
    Email email = member.email();
    return email == null ? member.user().value() : email.value();
  }

  public static String whomOf(Invite invite) {
    Email email = invite.terms().email();
    return (email == null ? "Anyone with the link" : email.value())
        + ", as "
        + invite.terms().role().name().toLowerCase(Locale.ROOT);
  }
}

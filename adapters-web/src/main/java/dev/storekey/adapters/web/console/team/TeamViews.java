package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.page.ShopChoices;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.session.ListAccountSessions;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.PreviewRemoval;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The views of a workspace's team, and of an invite to it. */
public final class TeamViews {
  static final String OWNERS_POWERS =
      "An owner has every shop, and can change or remove anybody, you included.";

  private TeamViews() {}

  /** An invite that has just been made. {@code mailedTo} is null if the inviter must send it. */
  public record NewLink(String url, @Nullable Email mailedTo) {}

  /** What the last request did. */
  public record Outcome(@Nullable NewLink link, @Nullable Problem problem) {}

  public record Team(
      PageLayout layout,
      Teammate viewer,
      boolean editable,
      Page<Membership> members,
      Page<ManageInvites.Listed> invites,
      ActorNames inviters,
      AccessChoices choices,
      @Nullable String whyNoInvites,
      InviteForm form,
      Outcome outcome,
      Instant now) {
    public String inviterNamed(UserId inviter) {
      return inviter.equals(Holder.PLATFORM_USER) ? "your platform" : inviters.of(inviter);
    }

    public boolean isViewer(Membership member) {
      return member.id().equals(viewer.membership().id());
    }

    /** A limited viewer is shown only the shops that they have in common with the member. */
    public String shopsOf(Membership member) {
      ShopSet shops = member.shops();
      if (!layout.isLimited() || isViewer(member) || shops.equals(ShopSet.ALL)) {
        return ShopChoices.summaryOf(shops);
      }
      return shops.equals(ShopSet.none())
          ? "none of your shops"
          : "some shops, including " + ShopChoices.summaryOf(shops);
    }
  }

  public record Member(
      PageLayout layout,
      Membership member,
      AccessChoices choices,
      AccessForm form,
      String ends,
      FormVersion opened,
      @Nullable Problem problem) {}

  /** Asks before a form is acted on. Agreeing sends {@code fields} again. */
  public record Confirm(
      PageLayout layout,
      String question,
      List<String> warnings,
      Map<String, List<String>> fields,
      String button) {}

  public record Roles(
      PageLayout layout, RoleWords words, RoleForm form, @Nullable Problem problem) {
    /** The scopes that a custom role may hold, which are an owner's. */
    public List<Scope> scopesToGive() {
      return words.roles().stream()
          .filter(listed -> listed.role() == Role.OWNER)
          .flatMap(owner -> RoleWords.inOrder(owner.scopes()).stream())
          .toList();
    }
  }

  public record TeamSessions(
      PageLayout layout, SessionId current, Page<ListAccountSessions.Listed> sessions) {}

  public record Removal(PageLayout layout, PreviewRemoval.Impact impact) {
    public boolean isLeaving() {
      return layout.viewer().id().equals(ActorId.of(impact.member().user()));
    }
  }

  public static String nameOf(Membership member) {
    Email email = member.email();
    return email == null ? member.user().value() : email.value();
  }

  public static String whomOf(Invite invite) {
    Email email = invite.terms().email();
    return (email == null ? "Anyone with the link" : email.value())
        + ", as "
        + RoleWords.nameOf(invite.terms().role())
        + " on "
        + ShopChoices.summaryOf(invite.terms().shops())
        + durationOf(invite.terms());
  }

  /** Empty if the membership would have no end. */
  public static String durationOf(Invite.Terms terms) {
    Long days = terms.accessDays();
    return days == null ? "" : " for " + days + (days == 1 ? " day" : " days");
  }
}

package dev.storekey.domain.invite;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.BOB;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.TENANT;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.MemberHistory;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Who may make an invite, and what its holder is told once it is closed. */
class InviteRulesTest {
  private static final RoleScopes ROLES = RoleScopes.BUILT_IN;
  private static final CustomRole.Ref DELETED = new CustomRole.Ref("1", "brief");

  private final Membership ada = member(ADA, Role.MEMBER);

  private static Invite.Terms terms(AssignedRole role, ShopSet shops, Long days) {
    return new Invite.Terms(role, shops, null, 1, days, null);
  }

  private static Invite invite(Holder by, AssignedRole role) {
    return Invite.issue(
        InviteText.generate(ENTROPY),
        ACME,
        by,
        0,
        terms(role, ShopSet.only(SHOP.domain()), null),
        NOW,
        Duration.ofDays(7));
  }

  private static WorkspaceRules rules(
      WorkspaceRules.Inviters invites, WorkspaceRules.LiveChanges changes) {
    return WorkspaceRules.DEFAULT.after(new WorkspaceRules.Change(null, invites, changes, null));
  }

  private static boolean mayInvite(Membership giver, Role role, WorkspaceRules rules) {
    return invite(giver.holder(), role)
        .isBackedBy(new MemberHistory(giver, null, false, Map.of()), ROLES, rules);
  }

  private static String whyClosed(
      Invite invite, RemovedShops removed, boolean backed, Instant now) {
    Refusal refusal = InviteRefusals.closed(invite, removed, ROLES, backed, now);
    assertThat(refusal.reason()).isEqualTo(Reason.INVITE_EXPIRED);
    return refusal.detail();
  }

  @Test
  void aWorkspaceCanKeepInvitesToItsOwners() {
    WorkspaceRules owners = rules(WorkspaceRules.Inviters.OWNERS, null);

    assertThat(mayInvite(ada, Role.MERCH, owners)).isFalse();
    assertThat(mayInvite(member(ADA, Role.OWNER), Role.MERCH, owners)).isTrue();
  }

  @Test
  void aGuestInvitesNobody() {
    Membership guest = ada.assigned(new Assignment(Role.MEMBER, null, new End(NOW.plusSeconds(1))));

    assertThat(mayInvite(guest, Role.MERCH, WorkspaceRules.DEFAULT)).isFalse();
  }

  @Test
  void underApprovalOnlyAnOwnerInvitesToARoleThatCanDeploy() {
    WorkspaceRules approval = rules(null, WorkspaceRules.LiveChanges.APPROVAL);

    assertThat(mayInvite(ada, Role.MEMBER, approval)).isFalse();
    assertThat(mayInvite(ada, Role.MERCH, approval)).isTrue();
  }

  @Test
  void thePlatformsInviteNeedsOnlyItsRole() {
    Holder platform = Holder.platformOf(TENANT.systemAccountId());

    assertThat(
            invite(platform, Role.OWNER)
                .isBackedBy(MemberHistory.EMPTY, ROLES, WorkspaceRules.DEFAULT))
        .isTrue();
    assertThat(
            invite(platform, DELETED)
                .isBackedBy(MemberHistory.EMPTY, ROLES, WorkspaceRules.DEFAULT))
        .isFalse();
    assertThat(invite(platform, Role.OWNER).invitedBy()).isEmpty();
    assertThat(invite(ada.holder(), Role.MERCH).invitedBy()).contains(ADA.user());
  }

  @Test
  void aGuestIsInvitedForFromADayToAYearAndNeverAsAnOwner() {
    assertThat(terms(Role.MERCH, ShopSet.ALL, 1L).describe()).startsWith("MERCH for 1 ");
    assertThat(terms(Role.MERCH, ShopSet.only(SHOP.domain()), 366L).describe())
        .isEqualTo("MERCH on a.test for 366 days");
    assertInvalid("access_days", () -> terms(Role.MERCH, ShopSet.ALL, 0L));
    assertInvalid("access_days", () -> terms(Role.MERCH, ShopSet.ALL, 367L));
    assertInvalid("access_days", () -> terms(Role.OWNER, ShopSet.ALL, 1L));
  }

  @Test
  void aClosedInviteNamesItsOwnCause() {
    Invite invite = invite(ada.holder(), Role.MERCH);
    RemovedShops none = RemovedShops.NONE;

    assertThat(whyClosed(invite.asWithdrawn(), none, true, NOW)).contains("was withdrawn");
    assertThat(whyClosed(invite, none, true, invite.expiresAt())).contains("has expired");
    assertThat(whyClosed(invite, none.plus(SHOP.domain(), 0), true, NOW))
        .contains("a shop that has been removed");
    assertThat(whyClosed(invite(ada.holder(), DELETED), none, false, NOW))
        .contains("a role that has been deleted");
    assertThat(whyClosed(invite, none, false, NOW)).contains("may no longer give");
    assertThat(whyClosed(invite.usedBy(BOB.user(), NOW), none, true, NOW)).contains("used up");
  }
}

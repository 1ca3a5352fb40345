package dev.storekey.domain.invite;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.BOB;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.pending;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MemberHistory;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InviteTest {
  private static final Instant EXPIRY = NOW.plus(Duration.ofDays(7));
  private static final Email CAROL = new Email("carol@example.test");

  private final Membership inviter = member(ADA, Role.MEMBER);
  private final InviteText text = InviteText.generate(ENTROPY);
  private final Invite invite = invite(null, 1);

  private Invite invite(Email email, long maxUses) {
    return new Invite(
        text.id(),
        text.secret().hash(),
        ACME,
        inviter.holder(),
        2,
        new Invite.Terms(Role.MEMBER, ShopSet.ALL, email, maxUses, null, null),
        NOW,
        EXPIRY,
        0,
        false,
        Map.of(),
        List.of());
  }

  private static MemberHistory history(Membership member, long lapses) {
    return new MemberHistory(member, null, false, Map.of(Role.MEMBER, lapses));
  }

  @Test
  void aLinkIsReadBackWithSpacesAroundItButNotCutShort() {
    String whole = text.whole().reveal();
    InviteText read = InviteText.tryParse(new Secret(" " + whole + "\n")).orElseThrow();
    assertThat(read.id()).isEqualTo(invite.id());
    assertThat(invite.secretHash().matches(read.secret())).isTrue();
    assertThat(InviteText.tryParse(new Secret(whole.substring(1)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 101})
  void anInviteHasFromOneToAHundredUses(long uses) {
    assertThat(invite(null, 100).terms().maxUses()).isEqualTo(100);
    assertInvalid("max_uses", () -> invite(null, uses));
  }

  @Test
  void anInviteClosesWithTimeWithdrawalOrItsLastUseWhichCanStillBeFinished() {
    Invite used = invite.usedBy(BOB.user(), NOW);
    assertThat(invite.isOpenAt(EXPIRY.minusMillis(1))).isTrue();
    assertThat(invite.isOpenAt(EXPIRY)).isFalse();
    assertThat(invite.asWithdrawn().isOpenAt(NOW)).isFalse();
    assertThat(used.isOpenAt(NOW)).isFalse();
    assertThat(used.isLiveAt(NOW)).isTrue();
    assertThat(used.asWithdrawn().revision()).isEqualTo(2);
  }

  @Test
  void anInviteDiesWithItsInvitersRightAndStaysDeadIfTheyRegainIt() {
    assertThat(invite.isBackedBy(history(inviter, 2), RoleScopes.BUILT_IN, WorkspaceRules.DEFAULT))
        .isTrue();
    assertThat(
            List.of(
                MemberHistory.EMPTY,
                history(member(ADA, Role.MEMBER), 2),
                history(member(ADA, Role.MERCH).continuing(inviter), 2),
                history(pending(ADA, Role.MEMBER).continuing(inviter), 2),
                history(inviter, 3)))
        .noneMatch(
            history -> invite.isBackedBy(history, RoleScopes.BUILT_IN, WorkspaceRules.DEFAULT));
  }

  @Test
  void anInviteToAnAddressIsForWhoeverHasVerifiedThatAddress() {
    Invite bound = invite(new Email("ADA@example.test"), 1);
    bound.requireMeantFor(ADA);
    invite.requireMeantFor(BOB);
    assertRefused(Reason.NOT_A_MEMBER, () -> bound.requireMeantFor(BOB));
    assertRefused(
        Reason.NOT_A_MEMBER, () -> bound.requireMeantFor(new Identity(BOB.user(), CAROL)));
  }

  @Test
  void eachUseMakesItsOwnMembershipAndTheSameOneEveryTime() {
    Invite once = invite(null, 2).usedBy(BOB.user(), NOW);
    Invite twice = once.usedBy(ADA.user(), NOW.plusSeconds(1));
    Membership bob = once.membershipOf(BOB).orElseThrow();
    assertThat(bob.describe()).isEqualTo("user:bob MEMBER ACTIVE");
    assertThat(once.membershipOf(ADA)).isEmpty();
    assertThat(twice.membershipOf(BOB)).contains(bob);
    assertThat(twice.membershipOf(ADA).orElseThrow().id()).isNotEqualTo(bob.id());
  }

  @Test
  void anInviteLetsAsManyAddressesPastTheCapsAsItHasUses() {
    Invite taken = invite.signedUpWith(CAROL);
    assertThat(invite.hasSignUpFor(ADA.email())).isTrue();
    assertThat(taken.hasSignUpFor(new Email("Carol@Example.test"))).isTrue();
    assertThat(taken.hasSignUpFor(ADA.email())).isFalse();
  }
}

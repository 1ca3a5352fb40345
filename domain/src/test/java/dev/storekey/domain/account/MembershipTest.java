package dev.storekey.domain.account;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.domain.testing.Acme.ACCOUNT;
import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.BOB;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.TENANT;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.pending;
import static dev.storekey.domain.testing.Acme.signedIn;
import static dev.storekey.domain.testing.Acme.signedInToShop;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MembershipTest {
  private final Membership owner = member(ADA, Role.OWNER);

  @Test
  void aChangeKeepsTheMembershipAndAnEmailThatItLacks() {
    Membership change =
        Membership.joining(
            ACME,
            new Identity(ADA.user(), null),
            Role.MERCH,
            MembershipStatus.PENDING,
            ENTROPY,
            NOW.plusSeconds(9));
    Email newer = new Email("new@example.test");
    assertThat(change.continuing(owner))
        .isEqualTo(
            new Membership(
                owner.id(),
                ACME,
                ADA.user(),
                ADA.email(),
                Role.MERCH,
                MembershipStatus.PENDING,
                NOW,
                NOW.plusSeconds(9),
                ShopSet.ALL,
                Tenure.OPEN));
    assertThat(member(new Identity(ADA.user(), newer), Role.OWNER).continuing(owner).email())
        .isEqualTo(newer);
    assertThat(change.describe()).isEqualTo("user:ada MERCH PENDING");
  }

  @Test
  void somebodyWhoJoinsAgainIsNotTheHolderOfTheirOldCredentials() {
    Holder holder = Holder.of(signedIn(owner));
    assertThat(holder.isStill(owner)).isTrue();
    assertThat(holder.isStill(member(ADA, Role.OWNER))).isFalse();
  }

  @Test
  void aPendingMemberAndAnUnknownRoleHoldNothing() {
    assertRefused(
        Reason.MEMBERSHIP_PENDING, () -> RoleScopes.BUILT_IN.of(pending(ADA, Role.OWNER)));
    assertRefused(
        Reason.UNKNOWN_ROLE, () -> RoleScopes.BUILT_IN.of(member(ADA, Role.recognise("ADMIN"))));
  }

  @Test
  void anOperatorsScopeGoesToTheRolesThatTheyName() {
    Scope orders = new Scope("orders:read");
    RoleScopes roles = RoleScopes.BUILT_IN.granting(orders, Set.of(Role.MERCH));
    assertThat(roles.of(member(BOB, Role.MERCH)))
        .containsOnly(orders, SETTINGS_READ, SETTINGS_WRITE, TOKENS_MANAGE);
    assertThat(roles.of(owner)).doesNotContain(orders);
  }

  @Test
  void aCallerNamesARoleOrAStatusExactly() {
    assertThat(Stream.of("OWNER", "MEMBER", "MERCH").map(Role::parse))
        .containsExactly(Role.OWNER, Role.MEMBER, Role.MERCH);
    assertThat(Stream.of("PENDING", "ACTIVE").map(MembershipStatus::parse))
        .containsExactly(MembershipStatus.PENDING, MembershipStatus.ACTIVE);
    assertInvalid("role", () -> Role.parse("UNKNOWN"));
    assertInvalid("status", () -> MembershipStatus.parse("active"));
  }

  @Test
  void aMemberLosesTheRightToGiveRolesAboveTheirOwnAndAPendingOneToGiveAny() {
    assertThat(MemberHistory.lapsingWith(Role.OWNER, MembershipStatus.ACTIVE)).isEmpty();
    assertThat(MemberHistory.lapsingWith(Role.MEMBER, MembershipStatus.ACTIVE))
        .containsExactly(Role.OWNER);
    assertThat(MemberHistory.lapsingWith(Role.OWNER, MembershipStatus.PENDING))
        .isEqualTo(Role.GIVABLE);
    assertThat(Role.UNKNOWN.mayGive(Role.UNKNOWN)).isFalse();
    assertThat(new CustomRole.Ref("1", "reader").mayGive(Role.MERCH)).isFalse();
  }

  @Test
  void aRemovalCountsFromItsVeryInstant() {
    MemberHistory left = new MemberHistory(null, NOW, false, Map.of());
    assertThat(left.wasRemovedSince(NOW)).isTrue();
    assertThat(left.wasRemovedSince(NOW.plusMillis(1))).isFalse();
    assertThat(MemberHistory.EMPTY.wasRemovedSince(NOW)).isFalse();
  }

  @Test
  void aMirroredMemberGoesStaleAtTheGreatestAge() {
    MirrorAge day = new MirrorAge(Duration.ofDays(1));
    Instant limit = NOW.plus(day.max());
    day.requireFresh(owner, limit.minusMillis(1));
    assertRefused(Reason.ACCESS_REVOKED, () -> day.requireFresh(owner, limit));
  }

  @Test
  void aWorkspaceIsRunByItsActiveOwnersAndNotFromOneShop() {
    Teammate inShop = teammate(owner, signedInToShop(owner));
    Membership merch = member(ADA, Role.MERCH);
    assertThat(teammate(owner, signedIn(owner)).requireOwner().tenant()).isEqualTo(TENANT);
    assertThat(teammate(merch, signedIn(merch)).requireMember().tenant()).isEqualTo(TENANT);
    assertRefused(Reason.OWNER_REQUIRED, teammate(merch, signedIn(merch))::requireOwner);
    assertRefused(
        Reason.OWNER_REQUIRED, teammate(pending(ADA, Role.OWNER), signedIn(owner))::requireOwner);
    assertRefused(Reason.OWNER_REQUIRED, inShop::requireOwner);
    assertRefused(Reason.SESSION_REQUIRED, inShop::requireMember);
    assertThat(new Person(ADA, null).requireAccountWide().user()).isEqualTo(ADA.user());
  }

  private static Teammate teammate(Membership member, SessionActor session) {
    return new Teammate(new Person(ADA, session), session, ACCOUNT, member);
  }
}

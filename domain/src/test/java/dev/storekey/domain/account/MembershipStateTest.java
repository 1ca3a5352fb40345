package dev.storekey.domain.account;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.member;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.testing.Acme;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MembershipStateTest {
  private static final Duration MILLI = Duration.ofMillis(1);
  private static final Instant LATER = NOW.plusSeconds(3600);

  private final Membership merch = member(ADA, Role.MERCH);
  private final MembershipState pending = MembershipState.NONE.put(merch);
  private final MembershipState added = pending.confirmGroup(merch.holder(), NOW);
  private final MembershipState seen = added.mirrorGroup(reported(Role.MEMBER, NOW.plusSeconds(1)));

  private static Membership reported(Role role, Instant asOf) {
    return Membership.joining(ACME, ADA, role, MembershipStatus.ACTIVE, ENTROPY, asOf);
  }

  @Test
  void aFounderIsAnActiveOwner() {
    assertThat(MembershipState.ofFounder(member(ADA, Role.OWNER)).isActiveOwner()).isTrue();
  }

  @Test
  void thePlatformsChangeKeepsTheMembershipAndConfirmsIt() {
    assertThat(seen.put(reported(Role.OWNER, LATER)).member())
        .returns(merch.id(), Membership::id)
        .returns(Role.OWNER, Membership::role)
        .returns(LATER, Membership::confirmedAt);
  }

  @Test
  void aChangeOfRoleConfirmsNothingButOutranksOlderReports() {
    MembershipState promoted = added.assign(new Assignment(Role.OWNER, null), LATER);

    assertThat(promoted.member())
        .returns(Role.OWNER, Membership::role)
        .returns(NOW, Membership::confirmedAt);
    assertThat(promoted.mirror(reported(Role.MERCH, LATER))).isEqualTo(promoted);
    assertThat(promoted.mirrorRemoval(LATER)).isEqualTo(promoted);
    assertThat(promoted.mirror(reported(Role.MERCH, LATER.plus(MILLI))).member().role())
        .isEqualTo(Role.MERCH);
    assertThat(promoted.mirrorRemoval(LATER.plus(MILLI)).member()).isNull();
    assertThat(MembershipState.NONE.assign(new Assignment(Role.OWNER, null), LATER))
        .isEqualTo(MembershipState.NONE);
  }

  @Test
  void onlyAnInviteThatIsNewerThanARemovalAdmits() {
    MembershipState removed = seen.remove(LATER);

    assertThat(removed.join(merch, LATER, LATER)).isEqualTo(removed);
    assertThat(removed.join(merch, LATER.plus(MILLI), LATER).member()).isEqualTo(merch);
    assertThat(seen.join(member(ADA, Role.OWNER), LATER, LATER)).isEqualTo(seen);
  }

  @Test
  void aTokenReadmitsOnlyIfItsSignInMustHaveBegunAfterTheRemoval() {
    Map.of(
            seen.remove(LATER),
            Duration.ofMinutes(6),
            seen.mirrorGroupAbsence(LATER),
            Duration.ofMinutes(5))
        .forEach(
            (removed, wait) -> {
              assertThat(removed.mirrorGroup(reported(Role.MEMBER, LATER.plus(wait))))
                  .isEqualTo(removed);
              assertThat(
                      removed
                          .mirrorGroup(reported(Role.MEMBER, LATER.plus(wait).plus(MILLI)))
                          .member()
                          .role())
                  .isEqualTo(Role.MEMBER);
            });
  }

  @Test
  void aTokenConfirmsAMemberAndLeavesTheirRole() {
    assertThat(seen.mirrorGroup(reported(Role.MEMBER, LATER)).member())
        .returns(merch.id(), Membership::id)
        .returns(Role.MERCH, Membership::role)
        .returns(LATER, Membership::confirmedAt);
  }

  @Test
  void aMissingGroupEndsAMembershipOnceTheGroupCouldHaveBeenThere() {
    Map.of(
            pending,
            Duration.ofDays(7),
            added,
            Duration.ofMinutes(6),
            seen,
            Duration.ofMinutes(6),
            pending.mirrorGroup(reported(Role.MEMBER, NOW.plusSeconds(60))),
            Duration.ofMinutes(7))
        .forEach(
            (state, wait) -> {
              assertThat(state.mirrorGroupAbsence(NOW.plus(wait))).isEqualTo(state);
              assertThat(state.mirrorGroupAbsence(NOW.plus(wait).plus(MILLI)).member()).isNull();
            });
  }

  @Test
  void aGroupThatMayHaveBeenAddedAfterARemovalAdmitsNobodyUntilTheyAreTakenOutAgain() {
    Membership claimed = reported(Role.MEMBER, LATER);
    MembershipState asked =
        seen.requestGroup(merch.holder(), false, NOW)
            .mirrorGroup(reported(Role.MEMBER, NOW.plusSeconds(2)));
    MembershipState inDoubt = asked.remove(NOW.plusSeconds(360));

    assertThat(List.of(inDoubt, added.remove(NOW).confirmGroup(merch.holder(), NOW)))
        .allMatch(state -> state.mirrorGroup(claimed).member() == null);
    assertThat(
            List.of(
                added.remove(NOW),
                inDoubt.confirmGroupRemoval(NOW),
                inDoubt.remove(NOW.plusSeconds(361))))
        .allMatch(state -> claimed.equals(state.mirrorGroup(claimed).member()));
    assertThat(seen.confirmGroupRemoval(LATER)).isEqualTo(seen);
  }

  @Test
  void aFailedCallForAnExistingMemberDoesNotHideTheirRemovalAtTheProvider() {
    MembershipState changed =
        seen.put(reported(Role.OWNER, LATER)).requestGroup(merch.holder(), false, LATER);

    assertThat(changed.needsGroup()).isFalse();
    assertThat(changed.mirrorGroupAbsence(LATER.plus(MILLI)).member()).isNull();
  }

  @Test
  void theWaitForAGroupIsCountedFromTheFirstRequest() {
    MembershipState twice =
        pending.requestGroup(merch.holder(), false, NOW).requestGroup(merch.holder(), false, LATER);

    assertThat(twice.awaitsGroupUntil()).isEqualTo(NOW.plus(Duration.ofDays(7)));
  }

  @Test
  void aGroupIsNeededFromTheRequestUntilTheProviderAcknowledgesThatMembership() {
    Holder former = member(ADA, Role.MERCH).holder();

    assertThat(
            List.of(
                pending,
                added,
                seen.requestGroup(merch.holder(), true, LATER),
                seen.requestGroup(former, true, LATER),
                pending.confirmGroup(former, LATER)))
        .extracting(MembershipState::needsGroup)
        .containsExactly(true, false, true, false, true);
  }

  @Test
  void everyChangeRaisesTheTimeThatStoresCompareEvenOnASlowClock() {
    assertThat(seen.assign(new Assignment(Role.OWNER, null), NOW.minusSeconds(5)).updatedAt())
        .isAfter(seen.updatedAt());
    assertThat(seen.remove(LATER).updatedAt()).isEqualTo(LATER);
  }

  @Test
  void onlyAChangeThatTakesARightAwayCountsAsItsLapse() {
    MembershipState owner = MembershipState.NONE.put(member(ADA, Role.OWNER));
    MembershipState demoted = owner.assign(new Assignment(Role.MEMBER, null), LATER);
    MembershipState waiting = demoted.put(Acme.pending(ADA, Role.MEMBER));

    assertThat(demoted.lapses()).isEqualTo(Map.of(Role.OWNER, 1L));
    assertThat(demoted.assign(new Assignment(Role.MEMBER, null), LATER).lapses())
        .isEqualTo(demoted.lapses());
    assertThat(waiting.lapses()).isEqualTo(Map.of(Role.OWNER, 2L, Role.MEMBER, 1L, Role.MERCH, 1L));
    assertThat(List.of(owner, demoted))
        .extracting(MembershipState::isActiveOwner)
        .containsExactly(true, false);
    assertThat(
            new MembershipState(
                    null,
                    null,
                    null,
                    MembershipTimes.NONE,
                    GroupState.NONE,
                    null,
                    null,
                    Map.of(Role.OWNER, 0L),
                    false,
                    NOW)
                .lapses())
        .isEmpty();
  }

  @Test
  void onlyAnActiveMemberInAKnownRoleHasAccess() {
    assertThat(List.of(merch, Acme.pending(ADA, Role.MERCH), member(ADA, Role.UNKNOWN)))
        .extracting(member -> RoleScopes.BUILT_IN.tryGrantOf(member).isPresent())
        .containsExactly(true, false, false);
  }
}

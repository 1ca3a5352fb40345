package dev.storekey.testing.contract.ports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.membership.Memberships;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MemberHistory;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.testing.Owners;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The part of the contract of {@link Memberships} that invites rest on. */
public interface MemberHistoryContract extends StoreUnderTest {
  Instant LATER = Samples.NOW.plusSeconds(60);

  private Membership newcomer() {
    return Samples.membership(storedAccount(), Samples.person(), Role.MEMBER);
  }

  private MemberHistory historyOf(Membership member) {
    return memberships().historyOf(member.account(), member.user());
  }

  private static Membership changed(Membership member, Role role, long millisLater) {
    return Membership.joining(
        member.account(),
        new Identity(member.user(), null),
        role,
        MembershipStatus.ACTIVE,
        Samples.ENTROPY,
        Samples.NOW.plusMillis(millisLater));
  }

  @Test
  default void aPersonJoinsOnceAndOnlyByAnInviteLaterThanTheirRemoval() {
    Membership member = newcomer();
    assertThat(historyOf(member)).isEqualTo(MemberHistory.EMPTY);
    memberships().remove(member.account(), member.user(), Samples.NOW);
    assertThat(historyOf(member))
        .returns(null, MemberHistory::member)
        .returns(Samples.NOW, MemberHistory::removedAt);

    assertThat(memberships().join(member, Samples.NOW, LATER)).isFalse();
    assertThat(Race.of(RACERS, i -> memberships().join(member, Samples.NOW.plusMillis(1), LATER)))
        .containsOnlyOnce(true);

    assertThat(historyOf(member))
        .returns(member, MemberHistory::member)
        .returns(null, MemberHistory::removedAt)
        .returns(true, MemberHistory::awaitsGroup);
  }

  @Test
  default void aMemberWhoAwaitsTheirGroupOutlastsADirectorysSilenceForAWhile() {
    Membership member = newcomer();
    memberships().join(member, Samples.NOW, LATER);
    Owners.changeKeepingOne(
        memberships(), member.account(), member.user(), Role.MERCH, Samples.NOW);

    assertThat(memberships().directory().mirrorRemoval(member.account(), member.user(), LATER))
        .isFalse();
    assertThat(
            memberships()
                .directory()
                .mirrorRemoval(member.account(), member.user(), LATER.plusMillis(1)))
        .isTrue();

    assertThat(memberships().directory().confirmGroup(member.account(), member.holder(), LATER))
        .isFalse();
    assertThat(historyOf(member))
        .returns(null, MemberHistory::member)
        .returns(false, MemberHistory::awaitsGroup);
  }

  @Test
  default void anyWordThatTheGroupHasThemEndsTheWait() {
    Instant then = Samples.NOW.plusMillis(5);
    List<Consumer<Membership>> words =
        List.of(
            member ->
                memberships().directory().confirmGroup(member.account(), member.holder(), then),
            member -> memberships().directory().mirror(changed(member, Role.MEMBER, 5)),
            member -> memberships().put(changed(member, Role.MEMBER, 5)));
    for (Consumer<Membership> word : words) {
      Membership member = newcomer();
      memberships().join(member, Samples.NOW, LATER);

      word.accept(member);

      assertThat(historyOf(member).awaitsGroup()).isFalse();
      assertThat(memberships().directory().mirrorRemoval(member.account(), member.user(), then))
          .isFalse();
      assertThat(
              memberships()
                  .directory()
                  .mirrorRemoval(member.account(), member.user(), then.plusMillis(1)))
          .isTrue();
    }
  }

  @Test
  default void aCountRisesWithEachChangeThatIsMadeAndLeavesNoRightToItsRole() {
    Account account = storedAccount();
    storedMember(account);
    Membership member = storedMember(account);

    memberships().put(changed(member, Role.MEMBER, 1));
    Owners.changeKeepingOne(
        memberships(), account.id(), member.user(), Role.MERCH, Samples.NOW.plusMillis(2));
    memberships().directory().mirror(changed(member, Role.UNKNOWN, 3));
    memberships().put(changed(member, Role.OWNER, 4));
    assertThat(memberships().directory().mirror(changed(member, Role.MERCH, 4))).isFalse();

    assertThat(Role.GIVABLE.stream().map(historyOf(member)::lapsesOf)).containsExactly(3L, 2L, 1L);
  }
}

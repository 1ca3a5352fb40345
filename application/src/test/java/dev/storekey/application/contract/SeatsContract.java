package dev.storekey.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.Memberships;
import dev.storekey.application.testing.Race;
import dev.storekey.application.testing.Samples;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Seat;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The part of the contract of {@link Memberships} that invites rest on. */
public interface SeatsContract extends StoreUnderTest {
  Instant LATER = Samples.NOW.plusSeconds(60);

  private Memberships seats() {
    return store().memberships();
  }

  private Membership newcomer() {
    return Samples.membership(storedAccount(), Samples.person(), Role.MEMBER);
  }

  private Seat seatOf(Membership member) {
    return seats().seatOf(member.account(), member.user());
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
    assertThat(seatOf(member)).isEqualTo(Seat.EMPTY);
    seats().remove(member.account(), member.user(), Samples.NOW);
    assertThat(seatOf(member)).returns(null, Seat::member).returns(Samples.NOW, Seat::removedAt);

    assertThat(seats().join(member, Samples.NOW, LATER)).isFalse();
    assertThat(Race.of(RACERS, i -> seats().join(member, Samples.NOW.plusMillis(1), LATER)))
        .containsOnlyOnce(true);

    assertThat(seatOf(member))
        .returns(member, Seat::member)
        .returns(null, Seat::removedAt)
        .returns(true, Seat::awaitsGroup);
  }

  @Test
  default void aMemberWhoAwaitsTheirGroupOutlastsADirectorysSilenceForAWhile() {
    Membership member = newcomer();
    seats().join(member, Samples.NOW, LATER);
    seats().changeKeepingAnOwner(member.account(), member.user(), Role.MERCH, Samples.NOW);

    assertThat(seats().mirrorRemoval(member.account(), member.user(), LATER)).isFalse();
    assertThat(seats().mirrorRemoval(member.account(), member.user(), LATER.plusMillis(1)))
        .isTrue();

    assertThat(seats().confirmGroup(member.account(), member.holder(), LATER)).isFalse();
    assertThat(seatOf(member)).returns(null, Seat::member).returns(false, Seat::awaitsGroup);
  }

  @Test
  default void anyWordThatTheGroupHasThemEndsTheWait() {
    Instant then = Samples.NOW.plusMillis(5);
    List<Consumer<Membership>> words =
        List.of(
            member -> seats().confirmGroup(member.account(), member.holder(), then),
            member -> seats().mirror(changed(member, Role.MEMBER, 5)),
            member -> seats().put(changed(member, Role.MEMBER, 5)));
    for (Consumer<Membership> word : words) {
      Membership member = newcomer();
      seats().join(member, Samples.NOW, LATER);

      word.accept(member);

      assertThat(seatOf(member).awaitsGroup()).isFalse();
      assertThat(seats().mirrorRemoval(member.account(), member.user(), then)).isFalse();
      assertThat(seats().mirrorRemoval(member.account(), member.user(), then.plusMillis(1)))
          .isTrue();
    }
  }

  @Test
  default void aCountRisesWithEachChangeThatIsMadeAndLeavesNoRightToItsRole() {
    Account account = storedAccount();
    storedMember(account);
    Membership member = storedMember(account);

    seats().put(changed(member, Role.MEMBER, 1));
    seats()
        .changeKeepingAnOwner(account.id(), member.user(), Role.MERCH, Samples.NOW.plusMillis(2));
    seats().mirror(changed(member, Role.UNKNOWN, 3));
    seats().put(changed(member, Role.OWNER, 4));
    assertThat(seats().mirror(changed(member, Role.MERCH, 4))).isFalse();

    assertThat(Role.GIVABLE.stream().map(seatOf(member)::lapsesOf)).containsExactly(3L, 2L, 1L);
  }
}

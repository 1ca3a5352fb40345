package dev.storekey.testing.contract.ports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.membership.DirectoryAnswers;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The contract of {@link Memberships}. */
public interface MembershipsContract extends MemberHistoryContract {

  @Test
  default void aMembershipComesBackAsItWentInWithOrWithoutAnEmail() {
    Identity person = Samples.person();
    Membership here = Samples.membership(storedAccount(), person, Role.MERCH);
    Membership there =
        Samples.membership(storedAccount(), new Identity(person.user(), null), Role.UNKNOWN);

    assertThat(memberships().put(here)).isEqualTo(here);
    assertThat(memberships().put(there)).isEqualTo(there);

    assertThat(memberships().find(here.account(), person.user())).contains(here);
    assertThat(memberships().of(person.user())).containsExactlyInAnyOrder(here, there);
    assertThat(memberships().find(here.account(), Samples.person().user())).isEmpty();
  }

  @Test
  default void changingAMemberKeepsTheirIdAndAnEmailThatTheChangeLacks() {
    Membership first = storedMember(storedAccount());
    Membership change =
        Membership.joining(
            first.account(),
            new Identity(first.user(), null),
            Role.MERCH,
            MembershipStatus.PENDING,
            Samples.ENTROPY,
            Samples.NOW.plusSeconds(5));

    Membership stored = memberships().put(change);

    assertThat(stored).isEqualTo(change.continuing(first));
    assertThat(stored.id()).isEqualTo(first.id());
    assertThat(stored.email()).isEqualTo(first.email());
    assertThat(memberships().find(first.account(), first.user())).contains(stored);
  }

  @Test
  default void rejoiningIsANewMembership() {
    Account account = storedAccount();
    Membership first = storedMember(account);

    assertThat(memberships().remove(account.id(), first.user(), Samples.NOW)).isTrue();
    assertThat(memberships().remove(account.id(), first.user(), Samples.NOW)).isFalse();
    assertThat(memberships().find(account.id(), first.user())).isEmpty();
    assertThat(memberships().of(first.user())).isEmpty();

    Membership second = Samples.membership(account, new Identity(first.user(), null), Role.MEMBER);
    assertThat(memberships().put(second)).isEqualTo(second);
    assertThat(memberships().heldBy(account.id(), first.holder())).isEmpty();
    assertThat(memberships().heldBy(account.id(), second.holder())).contains(second);
  }

  @Test
  default void racersToAddOnePersonAgreeOnOneMembership() {
    Account account = storedAccount();
    Identity person = Samples.person();

    List<MembershipId> ids =
        Race.of(
            RACERS, i -> memberships().put(Samples.membership(account, person, Role.MEMBER)).id());

    assertThat(ids)
        .containsOnly(memberships().find(account.id(), person.user()).orElseThrow().id());
  }

  @Test
  default void racersToRemoveOnePersonHaveOneWinner() {
    Membership member = storedMember(storedAccount());

    assertThat(
            Race.of(
                RACERS, i -> memberships().remove(member.account(), member.user(), Samples.NOW)))
        .containsOnlyOnce(true);
  }

  private static Membership report(Account account, Identity person, Role role, long millisLater) {
    return Membership.joining(
        account.id(),
        person,
        role,
        MembershipStatus.ACTIVE,
        Samples.ENTROPY,
        Samples.NOW.plusMillis(millisLater));
  }

  @Test
  default void oldNewsUndoesNoLaterChange() {
    Account account = storedAccount();
    Identity person = Samples.person();
    Membership first = report(account, person, Role.MERCH, 0);
    assertThat(memberships().directory().mirror(first)).isTrue();

    assertThat(memberships().directory().mirror(report(account, person, Role.OWNER, 0))).isFalse();
    assertThat(memberships().directory().mirrorRemoval(account.id(), person.user(), Samples.NOW))
        .isFalse();
    assertThat(memberships().find(account.id(), person.user())).contains(first);

    Membership later = report(account, person, Role.MEMBER, 1);
    assertThat(memberships().directory().mirror(later)).isTrue();
    assertThat(memberships().find(account.id(), person.user())).contains(later.continuing(first));

    assertThat(
            memberships()
                .directory()
                .mirrorRemoval(account.id(), person.user(), Samples.NOW.plusMillis(5)))
        .isTrue();
    assertThat(memberships().directory().mirror(report(account, person, Role.OWNER, 4))).isFalse();
    assertThat(
            memberships()
                .directory()
                .mirrorRemoval(account.id(), person.user(), Samples.NOW.plusMillis(6)))
        .isFalse();
    assertThat(memberships().of(person.user())).isEmpty();
  }

  @Test
  default void oldNewsDoesNotAdmitSomeoneWhoWasRemovedBeforeTheyWereEverSeen() {
    Account account = storedAccount();
    Identity person = Samples.person();
    memberships().remove(account.id(), person.user(), Samples.NOW.minusSeconds(9));
    memberships().remove(account.id(), person.user(), Samples.NOW);

    assertThat(memberships().directory().mirror(report(account, person, Role.OWNER, -1))).isFalse();

    Membership later = report(account, person, Role.MEMBER, 1);
    assertThat(memberships().directory().mirror(later)).isTrue();
    assertThat(memberships().of(person.user())).containsExactly(later);
  }

  @Test
  default void aRemovalBeatsAllTheOldNewsThatRacesWithIt() {
    Account account = storedAccount();
    Identity person = Samples.person();

    Race.of(
        RACERS,
        i ->
            i == 0
                ? memberships().remove(account.id(), person.user(), Samples.NOW)
                : memberships().directory().mirror(report(account, person, Role.OWNER, -i)));

    assertThat(memberships().of(person.user())).isEmpty();
  }

  @Test
  default void anAccountsMembersAreListedAndNobodyWhoHasLeft() {
    Account account = storedAccount();
    Membership stays = storedMember(account);
    memberships().remove(account.id(), storedMember(account).user(), Samples.NOW);
    storedMember(storedAccount());

    assertThat(
            memberships().in(Samples.actor(account, stays).require(), PageRequest.first()).items())
        .containsExactly(stays);
  }

  @Test
  default void theNewestOfADirectorysAnswersIsKept() {
    UserId user = Samples.person().user();
    MembershipStates.Answer none = new MembershipStates.Answer(Set.of(), Samples.NOW);
    MembershipStates.Answer newer =
        new MembershipStates.Answer(
            Set.of(Samples.account().id(), new AccountId("a b")), Samples.NOW.plusMillis(1));

    assertThat(
            Stream.of(none, newer, none)
                .map(
                    answer ->
                        new DirectoryAnswers(store().membershipStates()).keepNewest(user, answer)))
        .containsExactly(none, newer, newer);
  }

  @Test
  default void aCursorThatIsLongerThanAnyKeyGivesAnEmptyPage() {
    Account account = storedAccount();
    Membership member = storedMember(account);
    PageRequest madeUp = new PageRequest(10, Position.alphabetical("\uD83D\uDE00".repeat(500)));

    assertThat(memberships().of(member.user(), madeUp).items()).isEmpty();
    assertThat(memberships().inAccount(account.id(), madeUp).items()).isEmpty();
    assertThat(memberships().withEmail(new Email("pat@shop.test"), madeUp).items()).isEmpty();
  }
}

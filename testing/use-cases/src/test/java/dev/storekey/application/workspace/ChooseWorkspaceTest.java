package dev.storekey.application.workspace;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.StartSession;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ChooseWorkspaceTest {
  private final World world = new World();
  private final Person ada = new Person(world.join(Role.MEMBER), null);
  private final Account second = world.newAccount();
  private final Account awaited = world.newAccount();
  private final ChooseWorkspace choose = world.the(ChooseWorkspace.class);

  @BeforeEach
  void joinTwoMore() {
    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            awaited.id(),
            ada.identity(),
            "OWNER",
            null,
            null,
            MembershipStatus.PENDING,
            Precondition.NONE);
    world.clock.advance(Duration.ofDays(1));
    world.setRole(second, ada.identity(), Role.MERCH);
  }

  @Test
  void aPendingMembershipIsListedButIsNoWorkspaceYet() {
    ListMemberships memberships = world.the(ListMemberships.class);
    assertThat(choose.mine(ada, PageRequest.first(9)).items())
        .containsExactlyInAnyOrder(
            new ChooseWorkspace.Workspace(world.account, Role.MEMBER),
            new ChooseWorkspace.Workspace(second, Role.MERCH));
    assertThat(memberships.activeOf(ada.user(), PageRequest.first(10)).items())
        .extracting(each -> each.account().name())
        .containsOnly(world.account.name(), second.name())
        .isSorted();
    assertThat(memberships.of(ada.identity(), PageRequest.first(9)).items())
        .extracting(ListMemberships.Listed::account)
        .containsOnly(world.account, second, awaited);
    assertRefused(Reason.NOT_FOUND, () -> choose.select(ada, awaited.id()));
  }

  @Test
  void theCurrentWorkspaceIsTheSessionsOrElseTheChosenOrElseTheOldest() {
    Secret cookie = choose.select(ada, second.id()).cookie();
    Person signedIn = world.the(AuthenticatePerson.class).bearer(world.logIn(ada.identity()));
    assertThat(choose.current(signedIn, cookie).account()).isEqualTo(world.account);
    assertThat(choose.current(ada, cookie).account()).isEqualTo(second);
    assertThat(choose.current(ada, null).account()).isEqualTo(world.account);
  }

  @Test
  void aChoiceIsOnePersonsAndLastsOnlyWhileTheyAreActiveThere() {
    Secret cookie = choose.select(ada, second.id()).cookie();
    Identity bob = world.join(Role.MEMBER);
    world.clock.advance(Duration.ofDays(1));
    world.setRole(second, bob, Role.MEMBER);
    assertThat(choose.current(new Person(bob, null), cookie).account()).isEqualTo(world.account);
    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            second.id(),
            ada.identity(),
            "MERCH",
            null,
            null,
            MembershipStatus.PENDING,
            Precondition.NONE);
    assertThat(choose.current(ada, cookie).account()).isEqualTo(world.account);
  }

  @Test
  void aLoginGoesToTheChosenWorkspaceUnlessItNamesAnother() {
    Secret cookie = choose.select(ada, second.id()).cookie();
    Function<AccountId, AccountId> logIn =
        named ->
            world
                .the(StartSession.class)
                .start(
                    new Proof.Tokens(world.provider.tokenFor(ada.identity()), null),
                    named,
                    cookie,
                    Samples.DEVICE)
                .session()
                .account();
    assertThat(logIn.apply(null)).isEqualTo(second.id());
    assertThat(logIn.apply(world.account.id())).isEqualTo(world.account.id());
  }

  @Test
  void aServiceKeyHasTheWorkspaceThatTheOperatorSet() {
    World configured =
        new World(world.store, new TeamSettings(Duration.ofDays(7), false, second.id()));
    assertThat(configured.the(ChooseWorkspace.class).current(null, null))
        .isEqualTo(new ChooseWorkspace.Workspace(second, null));
    assertRefused(Reason.NOT_FOUND, () -> choose.current(null, null));
  }
}

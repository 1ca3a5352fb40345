package dev.storekey.application.signup;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.signup.BlockedDomains;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeGroups;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SignUpTest {
  private final FakeGroups groups = new FakeGroups();
  private final Identity ada = Samples.person();

  private World world(boolean selfServe, long dailyCap) {
    BlockedDomains none = Set::of;
    return new World(
        new MemoryStore(),
        groups,
        none,
        new SignUpSettings(selfServe, dailyCap, SignUpSettings.NO_CAP, List.of()));
  }

  private static List<String> workspacesAfterLogin(World world, Identity person) {
    Identity known =
        world
            .the(WelcomeNewcomer.class)
            .atLoginTo(world.provider, UnaryOperator.identity())
            .verify(world.provider.tokenFor(person));
    return world
        .the(ListMemberships.class)
        .activeOf(known.user(), PageRequest.first(100))
        .items()
        .stream()
        .map(each -> each.account().name())
        .toList();
  }

  @Test
  void aLoginGivesAWorkspaceOnlyToSomebodyWhoHasNoneAndOnlyWithSelfServe() {
    World open = world(true, 1);
    assertThat(workspacesAfterLogin(open, ada))
        .containsExactly(ada.email().value() + "'s workspace");
    assertThat(workspacesAfterLogin(open, new Identity(new UserId("bob"), null)))
        .containsExactly("My workspace");
    assertThat(workspacesAfterLogin(open, open.join(Role.MERCH)))
        .containsExactly(open.account.name());
    assertThat(workspacesAfterLogin(world(false, 1), ada)).isEmpty();
  }

  @Test
  void aWelcomeThatIsRepeatedIsRecordedOnceAndBringsBackNoOwnerWhoLeft() {
    World world = world(true, 1);
    world.the(WelcomeNewcomer.class).welcome(ada);
    AccountId workspace = world.memberships().of(ada.user()).get(0).account();
    assertThat(groups.of(ada.user())).containsExactly(workspace);
    world.the(ManageMembers.class).remove(world.operator, workspace, ada.user(), Precondition.NONE);
    world.the(WelcomeNewcomer.class).welcome(ada);
    assertThat(groups.of(ada.user())).isEmpty();
    assertThat(world.events)
        .filteredOn(event -> event.account().equals(workspace))
        .extracting(AuditEvent::source, AuditEvent::action)
        .containsExactly(
            tuple(Source.TRIGGER, Action.ACCOUNT_PROVISIONED),
            tuple(Source.SERVICE, Action.MEMBER_REMOVED));
  }

  @Test
  void signUpsAreFullUntilMidnightInUtc() {
    World world = world(true, 1);
    ScreenSignUp screen = world.the(ScreenSignUp.class);
    screen.admit(ada.email(), null);
    world.clock.set(Instant.parse("2030-01-01T23:59:59Z"));
    assertThat(screen.isFull()).isTrue();
    world.clock.advance(Duration.ofSeconds(1));
    assertThat(screen.isFull()).isFalse();
  }

  @Test
  void withNoCapNobodyIsCountedButAnAddressIsStillNeeded() {
    World world = world(true, SignUpSettings.NO_CAP);
    world.the(ScreenSignUp.class).admit(ada.email(), null);
    assertThat(world.store.signUps().count().total()).isZero();
    assertRefused(Reason.SIGN_UP_REFUSED, () -> world.the(ScreenSignUp.class).admit(null, null));
  }

  @Test
  void showingAnInviteCountsAgainstTheCallerEvenIfItIsGood() {
    World world = world(true, 0);
    Secret invite = Teams.invite(world, Teams.teammate(world, Role.OWNER), null, null);
    world.the(SignUpPasses.class).giveForInvite(ada.email(), invite, Samples.DEVICE);
    assertThat(world.rateLimiter.failures).containsExactly("sign-up " + Samples.DEVICE.address());
  }
}

package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Directories.logInByGroups;
import static dev.storekey.testing.Directories.present;
import static dev.storekey.testing.Directories.rolesOf;
import static dev.storekey.testing.Teams.accept;
import static dev.storekey.testing.Teams.invite;
import static dev.storekey.testing.Teams.outcomeOf;
import static dev.storekey.testing.Teams.teammate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeGroups;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Teams whose directory is the provider's groups, on the store. */
public interface GroupsLaws extends StoreUnderTest {

  @Test
  default void anAcceptThatTheProviderFailsIsCompletedByARepeatThoughThePersonLoggedInBetween() {
    FakeGroups groups = new FakeGroups();
    World world = new World(store(), groups);
    Secret invite = invite(world, teammate(world, Role.OWNER), Role.MERCH, null);
    Identity bob = Samples.person();
    groups.goDown();
    assertThat(accept(world, bob, invite)).isEqualTo("upstream_unavailable");
    logInByGroups(world, bob);
    UnaryOperator<IdentityProvider> tokenWithoutTheGroup = groups.inNewToken(world, bob);
    groups.comeBack();

    assertThat(accept(world, bob, invite)).isEqualTo("done");

    assertThat(groups.of(bob.user())).containsExactly(world.account.id());
    present(world, bob, tokenWithoutTheGroup);
    assertThat(rolesOf(world, bob)).containsExactly(Role.MERCH);
    logInByGroups(world, bob);
    assertThat(rolesOf(world, bob)).containsExactly(Role.MERCH);
  }

  @Test
  default void aRepeatDoesNotUndoARemovalMadeAtTheProvider() {
    FakeGroups groups = new FakeGroups();
    World world = new World(store(), groups);
    Secret invite = invite(world, teammate(world, Role.OWNER), null, null);
    Identity bob = Samples.person();
    assertThat(accept(world, bob, invite)).isEqualTo("done");
    world.clock.advance(Duration.ofMinutes(6));
    groups.remove(world.account.id(), bob.user());

    accept(world, bob, invite);
    logInByGroups(world, bob);

    assertThat(accept(world, bob, invite)).isEqualTo("invite_expired");
    assertThat(rolesOf(world, bob)).isEmpty();
  }

  @Test
  default void somebodyRemovedWhileTheProviderWasBeingToldIsNotLeftInTheGroup() {
    FakeGroups groups = new FakeGroups();
    World world = new World(store(), groups);
    Secret invite = invite(world, teammate(world, Role.OWNER), null, null);
    Identity bob = Samples.person();
    groups.beforeChange =
        () -> {
          groups.comeBack();
          world.remove(bob);
        };

    assertThat(accept(world, bob, invite)).isEqualTo("invite_expired");
    world.clock.advance(Duration.ofMinutes(10));
    logInByGroups(world, bob);
    assertThat(rolesOf(world, bob)).isEmpty();

    groups.add(world.account.id(), bob.user());
    logInByGroups(world, bob);
    assertThat(rolesOf(world, bob)).as("added at the provider since").containsExactly(Role.MEMBER);
  }

  @Test
  default void aRemovalThatTheProviderFailsChangesNothingSoItCanBeRepeated() {
    FakeGroups groups = new FakeGroups();
    World world = new World(store(), groups);
    Teammate owner = teammate(world, Role.OWNER);
    Identity member = world.join(Role.MEMBER);
    ManageTeam team = world.the(ManageTeam.class);
    groups.goDown();

    assertThat(outcomeOf(() -> team.remove(owner, member.user(), Precondition.NONE)))
        .isEqualTo("upstream_unavailable");
    assertThat(outcomeOf(() -> world.remove(member))).isEqualTo("upstream_unavailable");
    assertThat(outcomeOf(() -> team.remove(owner, owner.person().user(), Precondition.NONE)))
        .isEqualTo("last_owner");

    assertThat(rolesOf(world, member)).containsExactly(Role.MEMBER);
  }
}

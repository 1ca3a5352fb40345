package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.accept;
import static dev.storekey.testing.Teams.invite;
import static dev.storekey.testing.Teams.teammate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.directory.MirrorDirectory;
import dev.storekey.application.directory.MirrorMemberships;
import dev.storekey.application.identity.ProviderWithStep;
import dev.storekey.application.port.membership.Directory;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What removals and demotions do to invites, on the store. */
public interface InviteLaws extends StoreUnderTest {
  @Test
  default void anInviteMadeBeforeARemovalIsGoneForThatPersonAloneAndALaterOneLetsThemBack() {
    World world = new World(store());
    Teammate owner = teammate(world, Role.OWNER);
    Identity bob = world.join(Role.MEMBER);
    Secret earlier = invite(world, owner, null, null);
    world.clock.advance(Duration.ofMillis(1));
    world.the(ManageTeam.class).remove(owner, bob.user(), Precondition.NONE);
    world.clock.advance(Duration.ofMillis(1));

    assertRefused(
        Reason.INVITE_EXPIRED,
        () -> world.the(AcceptInvite.class).preview(new Person(bob, null), earlier));
    assertThat(accept(world, bob, earlier)).isEqualTo("invite_expired");

    assertThat(accept(world, Samples.person(), earlier)).isEqualTo("done");
    assertThat(accept(world, bob, invite(world, owner, null, null))).isEqualTo("done");
  }

  @Test
  default void aDemotionByAnOwnerEndsForGoodTheInvitesThatItTakesTheRightTo() {
    World world = new World(store());
    Teammate owner = teammate(world, Role.OWNER);
    demoteAndPromote(
        world,
        (person, role) ->
            world
                .the(ManageTeam.class)
                .assign(owner, person.user(), role.name(), null, null, Precondition.NONE));
  }

  @Test
  default void soDoesADemotionByTheServiceApi() {
    World world = new World(store());
    demoteAndPromote(world, (person, role) -> world.setRole(world.account, person, role));
  }

  @Test
  default void soDoesADemotionByADirectory() {
    World world = new World(store());
    Tenant tenant = world.account.tenant();
    demoteAndPromote(
        world,
        (person, role) -> {
          world.clock.advance(Duration.ofSeconds(1));
          Directory directory =
              token ->
                  List.of(
                      new Directory.Entry(
                          tenant.accountId(),
                          tenant.systemAccountId(),
                          tenant.cellId(),
                          role,
                          MembershipStatus.ACTIVE));
          new ProviderWithStep(
                  world.provider,
                  new MirrorDirectory(directory, world.the(MirrorMemberships.class), world.clock))
              .verify(world.provider.tokenFor(person));
        });
  }

  @Test
  default void aSpellAsAPendingMemberEndsEveryInvite() {
    World world = new World(store());
    Teammate inviter = teammate(world, Role.OWNER);
    Identity person = inviter.person().identity();
    Secret invite = invite(world, inviter, Role.MERCH, null);

    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            person,
            "OWNER",
            null,
            null,
            MembershipStatus.PENDING,
            Precondition.NONE);
    world.setRole(world.account, person, Role.OWNER);

    assertThat(accept(world, Samples.person(), invite)).isEqualTo("invite_expired");
  }

  private static void demoteAndPromote(World world, BiConsumer<Identity, Role> setRole) {
    Teammate inviter = teammate(world, Role.OWNER);
    Secret forOwner = invite(world, inviter, Role.OWNER, null);
    Secret forMember = invite(world, inviter, Role.MEMBER, null);

    setRole.accept(inviter.person().identity(), Role.MEMBER);
    assertRefused(Reason.OWNER_REQUIRED, () -> invite(world, inviter, Role.OWNER, null));
    setRole.accept(inviter.person().identity(), Role.OWNER);

    assertThat(world.the(ManageInvites.class).list(inviter, PageRequest.first(9)).items())
        .extracting(invite -> invite.terms().role())
        .containsExactly(Role.MEMBER);
    assertThat(
            Stream.of(forOwner, forMember, invite(world, inviter, Role.OWNER, null))
                .map(text -> accept(world, Samples.person(), text)))
        .containsExactly("invite_expired", "done", "done");
  }
}

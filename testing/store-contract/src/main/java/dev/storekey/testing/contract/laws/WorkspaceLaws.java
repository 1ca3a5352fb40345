package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.accept;
import static dev.storekey.testing.Teams.invite;
import static dev.storekey.testing.Teams.outcomeOf;
import static dev.storekey.testing.Teams.teammate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** Teams, invites and the walls between tenants, through the use cases, on the store. */
public interface WorkspaceLaws extends InviteLaws, GroupsLaws, SignUpLaws {
  @Test
  default void aOneUseInviteThatTenAcceptAtOnceAdmitsOneWhoCannotUseItToComeBack() {
    World world = new World(store());
    Teammate owner = teammate(world, Role.OWNER);
    Secret invite = invite(world, owner, Role.MERCH, null);
    List<Identity> people = Stream.generate(Samples::person).limit(10).toList();

    List<String> outcomes = Race.of(10, i -> accept(world, people.get(i), invite));

    assertThat(outcomes).containsOnly("done", "invite_expired").containsOnlyOnce("done");
    assertThat(memberships().in(owner.requireOwner(), PageRequest.first()).items())
        .extracting(Membership::role)
        .containsExactlyInAnyOrder(Role.OWNER, Role.MERCH);
    Identity winner = people.get(outcomes.indexOf("done"));
    world
        .the(ManageTeam.class)
        .assign(owner, winner.user(), "MEMBER", null, null, Precondition.NONE);
    assertThat(accept(world, winner, invite)).isEqualTo("done");
    assertThat(memberships().of(winner.user()))
        .extracting(Membership::role)
        .containsExactly(Role.MEMBER);
    world.the(ManageTeam.class).remove(owner, winner.user(), Precondition.NONE);
    assertThat(accept(world, winner, invite)).isEqualTo("invite_expired");
  }

  @Test
  default void anInviteIsForItsAddressHoweverTypedAndDiesWithTimeWithdrawalOrItsInvitersRight() {
    World world = new World(store());
    Teammate owner = teammate(world, Role.OWNER);
    Teammate member = teammate(world, Role.MEMBER);
    Secret bound = invite(world, owner, null, " Zoë@Example.TEST ");
    Secret withdrawn = invite(world, owner, null, null);
    Secret members = invite(world, member, Role.MEMBER, null);
    Secret late = invite(world, owner, null, null);
    assertRefused(Reason.OWNER_REQUIRED, () -> invite(world, member, Role.OWNER, null));

    world.the(ManageInvites.class).withdraw(owner, withdrawn.reveal().substring(0, 32));
    world
        .the(ManageTeam.class)
        .assign(owner, member.person().user(), "MERCH", null, null, Precondition.NONE);

    assertThat(world.the(ManageInvites.class).list(owner, PageRequest.first(9)).items()).hasSize(2);
    assertThat(
            Stream.of(
                    bound,
                    withdrawn,
                    members,
                    new Secret(late.reveal().substring(0, 33) + "0".repeat(64)))
                .map(text -> accept(world, Samples.person(), text)))
        .containsExactly("not_a_member", "invite_expired", "invite_expired", "invalid_invite");
    assertThat(
            accept(
                world,
                new Identity(Samples.person().user(), new Email("zoe\u0308@example.test")),
                bound))
        .isEqualTo("done");
    world.clock.advance(Duration.ofDays(7));
    assertThat(accept(world, Samples.person(), late)).isEqualTo("invite_expired");
  }

  @Test
  default void ownersWhoAllLeaveOrStepDownAtOnceLeaveOne() {
    World world = new World(store());
    List<Teammate> owners = Stream.generate(() -> teammate(world, Role.OWNER)).limit(6).toList();
    ManageTeam team = world.the(ManageTeam.class);

    List<String> outcomes =
        Race.of(
            6,
            i -> {
              Teammate owner = owners.get(i);
              return outcomeOf(
                  i % 2 == 0
                      ? () -> team.remove(owner, owner.person().user(), Precondition.NONE)
                      : () ->
                          team.assign(
                              owner,
                              owner.person().user(),
                              "MERCH",
                              null,
                              null,
                              Precondition.NONE));
            });

    assertThat(outcomes).containsOnly("done", "last_owner").containsOnlyOnce("last_owner");
    assertThat(memberships().in(owners.get(0).actor().require(), PageRequest.first()).items())
        .filteredOn(Membership::isActiveOwner)
        .hasSize(1);
  }

  /** Each step is one of three tenants, and something for it to do or to have tried on it. */
  @Property(seed = "1")
  @Tag("long")
  default void noTenantEverSeesOrChangesWhatIsAnothers(
      @ForAll @Size(min = 6, max = 24)
          List<@IntRange(max = 3 * ModelTenant.STEPS - 1) Integer> steps) {
    List<ModelTenant> tenants = Stream.generate(() -> new ModelTenant(store())).limit(3).toList();

    steps.forEach(step -> tenants.get(step % 3).take(step / 3));

    for (int i = 0; i < 3; i++) {
      tenants.get(i).withstand(tenants.get((i + 1) % 3));
    }
    tenants.forEach(ModelTenant::showsJustItsOwn);
  }

  @Test
  default void namesThatReduceAlikeGetSchemasOfTheirOwn() {
    World world = new World(store());
    String long99 = "x".repeat(99);

    List<String> schemas =
        Stream.of("a-b", "a_b", "A B", long99 + "1", long99 + "2")
            .map(name -> new ProvisionAccount.Order(new AccountId(name), null, null, null))
            .map(
                order ->
                    world
                        .the(ProvisionAccount.class)
                        .provision(world.operator, order)
                        .value()
                        .tenant()
                        .schema()
                        .value())
            .toList();

    assertThat(schemas)
        .doesNotHaveDuplicates()
        .startsWith("tenant_a_b")
        .allMatch(name -> name.length() <= 63);
  }
}

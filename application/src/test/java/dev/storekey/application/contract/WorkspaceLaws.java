package dev.storekey.application.contract;

import static dev.storekey.application.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.BlockedDomains;
import dev.storekey.application.port.Groups;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.signup.ScreenSignUp;
import dev.storekey.application.signup.SignUpSettings;
import dev.storekey.application.testing.Race;
import dev.storekey.application.testing.Samples;
import dev.storekey.application.testing.World;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.application.workspace.ResetWorkspace;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** Teams, invites and the walls between tenants, through the use cases, on the store. */
public interface WorkspaceLaws extends StoreUnderTest {

  private static Teammate teammate(World world, Role role) {
    return world.the(AuthenticatePerson.class).in(world.signedIn(role));
  }

  private static Secret invite(World world, Teammate by, Role role, String email) {
    return world
        .the(ManageInvites.class)
        .create(by, role, email == null ? null : new Email(email), 1)
        .text();
  }

  private static String outcomeOf(Runnable attempt) {
    Refusal refusal = catchThrowableOfType(Refusal.class, attempt::run);
    return refusal == null ? "done" : refusal.reason().code();
  }

  private static String accept(World world, Identity person, Secret invite) {
    return outcomeOf(() -> world.the(AcceptInvite.class).accept(new Person(person, null), invite));
  }

  @Test
  default void aOneUseInviteThatTenAcceptAtOnceAdmitsOneWhoCannotUseItToComeBack() {
    World world = new World(store());
    Teammate owner = teammate(world, Role.OWNER);
    Secret invite = invite(world, owner, Role.MERCH, null);
    List<Identity> people = Stream.generate(Samples::person).limit(10).toList();

    List<String> outcomes = Race.of(10, i -> accept(world, people.get(i), invite));

    assertThat(outcomes).containsOnly("done", "invite_expired").containsOnlyOnce("done");
    assertThat(store().memberships().in(owner.requireOwner()))
        .extracting(Membership::role)
        .containsExactlyInAnyOrder(Role.OWNER, Role.MERCH);
    Identity winner = people.get(outcomes.indexOf("done"));
    world.the(ManageTeam.class).setRole(owner, winner.user(), Role.MEMBER);
    assertThat(accept(world, winner, invite)).isEqualTo("done");
    assertThat(store().memberships().of(winner.user()))
        .extracting(Membership::role)
        .containsExactly(Role.MEMBER);
    world.the(ManageTeam.class).remove(owner, winner.user());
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
    world.the(ManageTeam.class).setRole(owner, member.person().user(), Role.MERCH);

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
                      ? () -> team.remove(owner, owner.person().user())
                      : () -> team.setRole(owner, owner.person().user(), Role.MERCH));
            });

    assertThat(outcomes).containsOnly("done", "last_owner").containsOnlyOnce("last_owner");
    assertThat(store().memberships().in(owners.get(0).actor().require()))
        .filteredOn(Membership::isActiveOwner)
        .hasSize(1);
  }

  @Test
  default void racersForTheLastPlacesUnderACapGetJustThoseAndARepeatOrACodeTakesNone() {
    long cap = store().signUps().count().total() + 3;
    BlockedDomains blocked = () -> Set.of("trash.test");
    ScreenSignUp screen =
        new World(
                store(),
                blocked,
                new SignUpSettings(
                    true, SignUpSettings.NO_CAP, cap, List.of(new Secret("code").hash())))
            .the(ScreenSignUp.class);
    List<Email> emails = Stream.generate(() -> Samples.person().email()).limit(8).toList();

    List<String> outcomes = Race.of(8, i -> outcomeOf(() -> screen.admit(emails.get(i), null)));

    assertThat(outcomes).filteredOn("done"::equals).hasSize(3);
    screen.admit(emails.get(outcomes.indexOf("done")), null);
    screen.admit(Samples.person().email(), new Secret("code"));
    assertRefused(
        Reason.SIGN_UP_REFUSED,
        () -> screen.admit(new Email("a@x.TRASH.test."), new Secret("code")));
    assertThat(store().signUps().count().total()).isEqualTo(cap);
  }

  /** Each step is a tenant, and one of a live save, a staged save and a reset. */
  @Property(seed = "1")
  default void noTenantEverSeesOrChangesAnothersSettings(
      @ForAll @Size(max = 12) List<@IntRange(max = 8) Integer> steps) {
    List<World> worlds = Stream.generate(() -> new World(store())).limit(3).toList();
    List<Teammate> owners = worlds.stream().map(world -> teammate(world, Role.OWNER)).toList();
    List<Target> targets = List.of(Target.LIVE, new Target("t"));
    long[][] versions = new long[3][2];

    for (int step : steps) {
      int who = step % 3;
      World world = worlds.get(who);
      if (step / 3 == 2) {
        world.the(ResetWorkspace.class).reset(owners.get(who));
        versions[who] = new long[2];
      } else {
        world.save(
            owners.get(who).actor(),
            targets.get(step / 3),
            "{\"of\":" + who + "}",
            versions[who][step / 3]++);
      }
      assertRefused(
          Reason.SHOP_NOT_OWNED,
          () -> world.save(owners.get((who + 1) % 3).actor(), Target.LIVE, "{}", null));
    }

    for (int i = 0; i < 6; i++) {
      World world = worlds.get(i / 2);
      Snapshot head =
          world
              .the(ReadSettings.class)
              .current(owners.get(i / 2).actor(), world.shop, targets.get(i % 2))
              .snapshot();
      assertThat(head.number()).isEqualTo(versions[i / 2][i % 2]);
      assertThat(head.settings().text())
          .isEqualTo(head.number() == 0 ? World.DEFAULTS.text() : "{\"of\":" + i / 2 + "}");
    }
  }

  @Test
  default void aRemovalThatTheProviderFailsChangesNothingSoItCanBeRepeated() {
    Groups down =
        new Groups() {
          @Override
          public void add(AccountId group, UserId user) {}

          @Override
          public void remove(AccountId group, UserId user) {
            throw Reason.UPSTREAM_UNAVAILABLE.because("The provider is down.");
          }
        };
    World world = new World(store(), down);
    Teammate owner = teammate(world, Role.OWNER);
    Identity member = world.join(Role.MEMBER);
    ManageTeam team = world.the(ManageTeam.class);

    assertThat(outcomeOf(() -> team.remove(owner, member.user())))
        .isEqualTo("upstream_unavailable");
    assertThat(outcomeOf(() -> world.remove(member))).isEqualTo("upstream_unavailable");
    assertThat(outcomeOf(() -> team.remove(owner, owner.person().user()))).isEqualTo("last_owner");

    assertThat(store().memberships().find(world.account.id(), member.user())).isPresent();
  }
}

package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Directories.logInByController;
import static dev.storekey.testing.Directories.logInByGroups;
import static dev.storekey.testing.Directories.present;
import static dev.storekey.testing.Teams.outcomeOf;
import static dev.storekey.testing.Teams.teammate;

import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeGroups;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Takes random steps through the use cases, and holds the store against a {@link ModelMember}. */
public final class TeamHistory {
  /** The directory. */
  public enum Source {
    BUILT_IN,
    GROUPS,
    CONTROLLER
  }

  /** Those up to {@code REMOVE} can meet an {@link Outage}. */
  public enum Move {
    PROVISION,
    PUT,
    INVITE,
    ACCEPT,
    CHANGE_ROLE,
    REMOVE,
    ACCEPT_DURING_REMOVAL,
    REMOVAL_DURING_ACCEPT,
    GET_TOKEN,
    BEGIN_SIGN_IN,
    FINISH_SIGN_IN,
    LOG_IN_MUCH_LATER,
    LOG_IN_WITH_OLD_TOKEN,
    LOG_IN,
    ADD_AT_DIRECTORY,
    DROP_AT_DIRECTORY,
    WAIT
  }

  /** How the provider fails during a step. */
  public enum Outage {
    NONE,
    AT_ONCE,
    AFTER_ONE_CALL,
    REPLY_LOST
  }

  /** {@code choice} picks a role, an invite, a token or a length of time. */
  public record Step(Move move, int person, int choice, Outage outage) {}

  private record Invitation(Secret text, Role role, Instant madeAt) {}

  private static final class Subject {
    final Identity identity = Samples.person();
    final ModelMember inTeam = new ModelMember();
    final ModelMember inNewAccount = new ModelMember();
    final List<UnaryOperator<IdentityProvider>> tokens = new ArrayList<>();
    Optional<Role> atController = Optional.empty();
    Set<AccountId> groupsAtSignIn = Set.of();
    Instant signInEndsAt = Instant.MIN;
    boolean metAnOutage;
  }

  private final Source source;
  private final FakeGroups groups = new FakeGroups();
  private final World world;
  private final Teammate owner;
  private final AccountId newAccount = new AccountId(Samples.unique("new-"));
  private final List<Subject> people = List.of(new Subject(), new Subject());
  private final List<Invitation> invites = new ArrayList<>();

  TeamHistory(Store store, Source source, Duration providerClockAhead) {
    this.source = source;
    groups.clockAhead = providerClockAhead;
    world = new World(store, source == Source.GROUPS ? groups : Groups.NONE);
    owner = teammate(world, Role.OWNER);
    invite(Role.MERCH);
  }

  void takeAndCheck(Step step) {
    world.clock.advance(Duration.ofSeconds(1));
    people.get(step.person()).metAnOutage |=
        step.outage() != Outage.NONE && step.move().compareTo(Move.REMOVE) <= 0;
    take(step, people.get(step.person()), Role.GIVABLE.get(step.choice() % Role.GIVABLE.size()));
    groups.comeBack();
    for (Subject each : people) {
      each.inTeam.check(roleOf(each, world.account.id()), "the team, after " + step);
      each.inNewAccount.check(roleOf(each, newAccount), "the new account, after " + step);
    }
  }

  private void take(Step step, Subject person, Role role) {
    int choice = step.choice();
    Runnable accept = () -> accept(person, invites.get(choice % invites.size()));
    Runnable remove = () -> remove(person, choice % 2 == 0);
    switch (step.move()) {
      case PROVISION -> during(step.outage(), () -> provision(person, choice % 2 == 0));
      case PUT -> during(step.outage(), () -> put(person, role));
      case INVITE -> invite(role);
      case ACCEPT -> during(step.outage(), accept);
      case CHANGE_ROLE -> {
        if (succeeds(
            () ->
                world
                    .the(ManageTeam.class)
                    .assign(
                        owner,
                        person.identity.user(),
                        role.name(),
                        null,
                        null,
                        Precondition.NONE))) {
          person.inTeam.hasRoleChangedTo(role);
        }
      }
      case REMOVE -> during(step.outage(), remove);
      case ACCEPT_DURING_REMOVAL -> race(remove, accept, person, choice < 6);
      case REMOVAL_DURING_ACCEPT -> race(accept, remove, person, choice < 6);
      case GET_TOKEN -> person.tokens.add(groups.inNewToken(world, person.identity));
      case LOG_IN_WITH_OLD_TOKEN -> logInOutOfDate(person, choice, remove);
      case BEGIN_SIGN_IN -> {
        person.groupsAtSignIn = Set.copyOf(groups.of(person.identity.user()));
        person.signInEndsAt = world.clock.instant().plusSeconds(299);
      }
      case FINISH_SIGN_IN -> {
        if (source == Source.GROUPS && world.clock.instant().isBefore(person.signInEndsAt)) {
          present(world, person.identity, groups.inNewToken(world, person.groupsAtSignIn));
        }
      }
      case LOG_IN_MUCH_LATER -> logInMuchLater(person);
      case LOG_IN -> logIn(person);
      case ADD_AT_DIRECTORY -> {
        person.atController = Optional.of(role);
        if (source == Source.GROUPS) {
          groups.add(world.account.id(), person.identity.user());
          person.inTeam.isAddedAtTheProvider();
        }
      }
      case DROP_AT_DIRECTORY -> {
        person.atController = Optional.empty();
        groups.remove(world.account.id(), person.identity.user());
        if (source == Source.GROUPS) {
          person.inTeam.mayHaveLeft();
        }
      }
      case WAIT -> world.clock.advance(Duration.ofMinutes(1 + choice));
    }
  }

  private void provision(Subject founder, boolean withATakenId) {
    boolean existed = world.store.accounts().find(newAccount).isPresent();
    ProvisionAccount.Order order =
        new ProvisionAccount.Order(
            newAccount, founder.identity, null, withATakenId ? world.account.systemId() : null);
    outcomeOf(() -> world.the(ProvisionAccount.class).provision(world.operator, order));
    if (!existed && world.store.accounts().find(newAccount).isPresent()) {
      founder.inNewAccount.isGiven(Role.OWNER);
      if (source == Source.GROUPS && !groups.of(founder.identity.user()).contains(newAccount)) {
        founder.inNewAccount.mayHaveLeft();
      }
    }
  }

  private void put(Subject person, Role role) {
    if (succeeds(() -> world.setRole(world.account, person.identity, role))) {
      person.inTeam.isGiven(role);
    } else {
      person.inTeam.mayHaveBeenGiven(role);
    }
  }

  private void invite(Role role) {
    invites.add(
        new Invitation(
            world
                .the(ManageInvites.class)
                .create(
                    owner,
                    new ManageInvites.Order(
                        role == null ? null : role.name(), null, null, 2, null, null, true, null))
                .text(),
            role,
            world.clock.instant()));
  }

  private void accept(Subject person, Invitation invite) {
    boolean succeeded = Teams.accept(world, person.identity, invite.text()).equals("done");
    person.inTeam.accepts(invite.role(), invite.madeAt(), succeeded);
  }

  private void remove(Subject person, boolean byPlatform) {
    Runnable removal =
        byPlatform
            ? () -> world.remove(person.identity)
            : () ->
                world
                    .the(ManageTeam.class)
                    .remove(owner, person.identity.user(), Precondition.NONE);
    if (succeeds(removal)) {
      person.inTeam.isRemovedAt(world.clock.instant());
    } else {
      person.inTeam.mayHaveLeft();
    }
  }

  /** In either order, an invite that is older than a removal leaves the person out. */
  private void race(Runnable outer, Runnable inner, Subject person, boolean beforeTheProviderActs) {
    Queue<Runnable> pending = new ArrayDeque<>(List.of(inner));
    Runnable once = () -> Optional.ofNullable(pending.poll()).ifPresent(Runnable::run);
    if (beforeTheProviderActs) {
      groups.beforeChange = once;
    } else {
      groups.afterChange = once;
    }
    outer.run();
    once.run();
    person.inTeam.isRemovedAt(world.clock.instant());
  }

  private void logIn(Subject person) {
    if (source == Source.GROUPS) {
      logInByGroups(world, person.identity);
    } else if (source == Source.CONTROLLER) {
      logInByController(world, person.identity, () -> person.atController);
      person.inNewAccount.isRemovedAt(Instant.MIN);
      person.atController.ifPresentOrElse(
          person.inTeam::isGiven, () -> person.inTeam.isRemovedAt(Instant.MIN));
    }
  }

  /** Once every grace has run out, a login brings the store in line with the provider's groups. */
  private void logInMuchLater(Subject person) {
    if (source != Source.GROUPS) {
      return;
    }
    world.clock.advance(person.metAnOutage ? Duration.ofDays(8) : Duration.ofMinutes(7));
    logIn(person);
    boolean inGroup = groups.of(person.identity.user()).contains(world.account.id());
    if (!inGroup) {
      person.inTeam.isRemovedAt(Instant.MIN);
    } else if (!person.metAnOutage) {
      person.inTeam.mustBeIn();
    }
  }

  /** The Controller is asked at each login, so what can be old there is a slow answer. */
  private void logInOutOfDate(Subject person, int choice, Runnable remove) {
    if (source == Source.GROUPS && !person.tokens.isEmpty()) {
      present(world, person.identity, person.tokens.get(choice % person.tokens.size()));
    } else if (source == Source.CONTROLLER) {
      logInByController(
          world,
          person.identity,
          () -> {
            Optional<Role> slowAnswer = person.atController;
            person.atController = Optional.empty();
            (choice < 6 ? remove : (Runnable) () -> logIn(person)).run();
            return slowAnswer;
          });
      person.inNewAccount.mayHaveLeft();
    }
  }

  private void during(Outage outage, Runnable call) {
    switch (outage) {
      case NONE -> {}
      case AT_ONCE -> groups.goDown();
      case AFTER_ONE_CALL -> groups.beforeChange = groups::goDown;
      case REPLY_LOST ->
          groups.afterChange =
              () -> {
                throw Reason.UPSTREAM_UNAVAILABLE.because("The reply was lost.");
              };
    }
    call.run();
  }

  private static boolean succeeds(Runnable call) {
    return outcomeOf(call).equals("done");
  }

  private Optional<Role> roleOf(Subject person, AccountId account) {
    return world
        .memberships()
        .find(account, person.identity.user())
        .map(member -> (Role) member.role());
  }
}

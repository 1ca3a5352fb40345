package dev.storekey.application.directory;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.testing.Directories.logInByGroups;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.audit.Journal;
import dev.storekey.application.identity.ProviderWithStep;
import dev.storekey.application.membership.DirectoryAnswers;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.membership.Directory;
import dev.storekey.application.tenant.OperatorAccount;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.RatchetSettings;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.testing.Directories;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeGroups;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class MirroringTest {
  private final World world =
      new World(
          new MemoryStore(),
          new MirrorAge(Duration.ofDays(30)),
          new RatchetSettings(LegacyMode.ALLOW, null));
  private final Identity ada = Samples.person();

  @Test
  void anUnknownAccountIsCreatedAsTheDirectoryDescribesItAndFollowsItToAnotherCell() {
    AccountId id = new AccountId("株式会社");
    SystemAccountId systemId = new SystemAccountId("sys-9");

    for (String cell : List.of("eu-1", "us-2")) {
      signIn(
          () ->
              List.of(
                  new Directory.Entry(
                      id, systemId, new CellId(cell), Role.MERCH, MembershipStatus.ACTIVE)));

      assertThat(world.logIn(ada, null).claims())
          .returns(systemId, SessionClaims::systemAccountId)
          .returns(new CellId(cell), SessionClaims::cellId);
    }
    assertThat(world.events)
        .filteredOn(event -> event.source() == Source.DIRECTORY)
        .extracting(AuditEvent::action)
        .containsExactly(Action.ACCOUNT_PROVISIONED, Action.MEMBER_ADDED, Action.ACCOUNT_MOVED);
  }

  @Test
  void aDemotionAnInventedRoleAndARemovalAllReachExistingTokens() {
    signIn(() -> as(Role.OWNER));
    Secret token = world.mint(world.logIn(ada), null, SETTINGS_DEPLOY_LIVE).text();

    signIn(() -> as(Role.MERCH));
    assertRefused(Reason.INSUFFICIENT_SCOPE, () -> world.check(token, null, SETTINGS_DEPLOY_LIVE));
    signIn(() -> as(Role.UNKNOWN));
    assertRefused(Reason.UNKNOWN_ROLE, () -> world.actor(token));
    signIn(List::of);
    signIn(() -> as(Role.OWNER));
    assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(token));
  }

  @Test
  void aRemovalMadeWhileTheDirectoryWasAnsweringStands() {
    signIn(
        () -> {
          world.remove(ada);
          world.clock.advance(Duration.ofSeconds(1));
          return as(Role.OWNER);
        });

    assertRefused(Reason.NOT_A_MEMBER, () -> world.logIn(ada));
  }

  @Test
  void aSlowAnswerDoesNotAdmitSomeoneWhomANewerOneLeftOut() {
    signIn(
        () -> {
          signIn(List::of);
          return as(Role.OWNER);
        });

    assertRefused(Reason.NOT_A_MEMBER, () -> world.logIn(ada));
  }

  @Test
  void anAnswerThatContradictsAnAccountChangesNoMembership() {
    signIn(() -> as(Role.OWNER));
    Secret jwt = world.logIn(ada);
    Directory.Entry otherSystemId =
        new Directory.Entry(
            world.newAccount().id(),
            new SystemAccountId("other"),
            CellId.DEFAULT,
            Role.OWNER,
            MembershipStatus.ACTIVE);
    Directory.Entry otherName =
        new Directory.Entry(
            new AccountId("other"),
            world.account.systemId(),
            CellId.DEFAULT,
            Role.OWNER,
            MembershipStatus.ACTIVE);

    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> signIn(() -> List.of(otherSystemId)));
    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> signIn(() -> List.of(otherName)));

    assertThat(world.session(jwt).login().owner()).isTrue();
    assertThat(world.memberships().of(ada.user())).hasSize(1);
  }

  @Test
  void aTokenRestsWhileItsHolderGoesUnconfirmed() {
    signIn(() -> as(Role.MEMBER));
    Secret token = world.mint(world.logIn(ada), null).text();

    world.clock.advance(Duration.ofDays(30).minusMillis(1));
    assertThat(world.actor(token).display()).contains("ci");
    world.clock.advance(Duration.ofMillis(1));
    assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(token));

    signIn(() -> as(Role.MEMBER));
    assertThat(world.actor(token).display()).contains("ci");
  }

  private List<Directory.Entry> as(Role role) {
    Tenant tenant = world.account.tenant();
    return List.of(
        new Directory.Entry(
            tenant.accountId(),
            tenant.systemAccountId(),
            tenant.cellId(),
            role,
            MembershipStatus.ACTIVE));
  }

  private void signIn(Supplier<List<Directory.Entry>> answer) {
    world.clock.advance(Duration.ofSeconds(1));
    MirrorMemberships mirror =
        new MirrorMemberships(
            world.store.accounts(),
            world.memberships(),
            OperatorAccount.NONE,
            world.the(Journal.class),
            Samples.ENTROPY,
            world.the(DirectoryAnswers.class));
    new ProviderWithStep(
            world.provider, new MirrorDirectory(token -> answer.get(), mirror, world.clock))
        .verifyLogin(world.provider.tokenFor(ada), null);
  }

  @Test
  void theTrailHasWhatTheDirectoryChangedAndNotWhatANewerAnswerOutranked() {
    signIn(() -> as(Role.OWNER));
    signIn(() -> as(Role.OWNER));
    signIn(
        () -> {
          signIn(() -> as(Role.MERCH));
          return as(Role.MEMBER);
        });
    signIn(
        () -> {
          signIn(List::of);
          return as(Role.MEMBER);
        });
    assertThat(world.events)
        .filteredOn(event -> event.source() == Source.DIRECTORY)
        .extracting(AuditEvent::action)
        .containsExactly(Action.MEMBER_ADDED, Action.MEMBER_CHANGED, Action.MEMBER_REMOVED);
  }

  @Test
  void aTokenThatIsDatedOverAMinuteAheadIsRefused() {
    FakeGroups groups = new FakeGroups();
    groups.clockAhead = Duration.ofSeconds(61);
    Identity person = Samples.person();
    UnaryOperator<IdentityProvider> token = groups.inNewToken(world, Set.of(world.account.id()));

    assertRefused(Reason.INVALID_CREDENTIAL, () -> Directories.present(world, person, token));
    assertThat(Directories.rolesOf(world, person)).isEmpty();
    world.clock.advance(Duration.ofSeconds(1));
    Directories.present(world, person, token);
    assertThat(Directories.rolesOf(world, person)).hasSize(1);
  }

  @Test
  void theTrailHasWhomAGroupAdmittedAndRemovedAndNoMereConfirmation() {
    FakeGroups groups = new FakeGroups();
    World byGroups = new World(new MemoryStore(), groups);
    groups.add(byGroups.account.id(), ada.user());
    groups.add(new AccountId("no-account"), ada.user());
    logInByGroups(byGroups, ada);
    logInByGroups(byGroups, ada);
    Identity justAdded = byGroups.join(Role.MERCH);
    groups.remove(byGroups.account.id(), ada.user());
    groups.remove(byGroups.account.id(), justAdded.user());

    logInByGroups(byGroups, ada);
    logInByGroups(byGroups, justAdded);

    assertThat(byGroups.events)
        .filteredOn(event -> event.source() == Source.DIRECTORY)
        .extracting(AuditEvent::action)
        .containsExactly(Action.MEMBER_ADDED, Action.MEMBER_REMOVED);
  }
}

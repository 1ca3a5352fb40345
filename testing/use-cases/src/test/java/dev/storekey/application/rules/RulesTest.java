package dev.storekey.application.rules;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.Some;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.application.workspace.PreviewRemoval;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.testing.Approvals;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class RulesTest {
  private final World world = new World();
  private final Approvals rules = new Approvals(world);
  private final Staff staff = new Staff(world);
  private final Identity bob = world.join(Role.MEMBER);

  @Test
  void aTokenThatIsOlderThanTheRuleIsExpiredUntilTheRuleIsRelaxed() {
    IssuedToken old = world.mint(world.logIn(bob), null);
    world.clock.advance(Duration.ofDays(30).minusMillis(1));
    rules.setRules(30L, null, null);

    assertThat(world.actor(old.text()).expiresAt())
        .contains(old.token().createdAt().plus(Duration.ofDays(30)));
    world.clock.advance(Duration.ofMillis(1));
    assertRefused(Reason.CREDENTIAL_EXPIRED, () -> world.actor(old.text()));
    assertRefused(
        Reason.CANNOT_ROTATE,
        () ->
            new Delegations(world)
                .rotate(world.session(world.logIn(bob)), old.token(), Duration.ZERO, false));
    rules.setRules(365L, null, null);
    assertThat(world.actor(old.text()).expiresAt()).contains(old.token().expiresAt());
  }

  @Test
  void noWayOfMakingATokenGivesMoreDaysThanTheRule() {
    Delegations delegations = new Delegations(world);
    IssuedToken old = world.mint(world.logIn(bob), null);
    DeviceCode code = delegations.ask(ShopSet.ALL, SETTINGS_READ);
    delegations.approve(staff.owner, code, null, SETTINGS_READ);
    rules.setRules(7L, null, null);
    SessionActor session = world.session(world.logIn(bob));

    assertThat(
            assertRefused(
                    Reason.INVALID_REQUEST,
                    () ->
                        world
                            .the(IssueCliToken.class)
                            .issue(
                                session,
                                new IssueCliToken.Order("ci", null, null, Duration.ofDays(8))))
                .detail())
        .startsWith("expires_in_days must be from 1 to 7");
    assertThat(
            List.of(
                world.mint(world.logIn(bob), null),
                delegations.poll(code),
                delegations.rotate(session, old.token(), Duration.ZERO, false),
                new Staff(world).tokenOf(staff.service("MERCH", ShopSet.ALL), null)))
        .extracting(issued -> issued.token().lifetime())
        .containsOnly(Duration.ofDays(7));
  }

  @Test
  void whileOnlyOwnersInviteOthersAreRefusedAndTheirInvitesAreOnHold() {
    Secret invite = staff.invite(staff.signedIn(bob), "MERCH", null);
    Identity newcomer = Samples.person();
    rules.setRules(null, WorkspaceRules.Inviters.OWNERS, null);

    assertRefused(Reason.OWNER_REQUIRED, () -> staff.invite(staff.signedIn(bob), "MERCH", null));
    assertThat(Teams.accept(world, newcomer, invite)).isEqualTo("invite_expired");
    rules.setRules(null, WorkspaceRules.Inviters.ANYONE, null);
    assertThat(Teams.accept(world, newcomer, invite)).isEqualTo("done");
  }

  @Test
  void whileChangesNeedApprovalOnlyOwnersInviteToARoleThatCanDeploy() {
    Secret secondSelf = staff.invite(staff.signedIn(bob), "MEMBER", null);
    rules.required();

    assertRefused(Reason.OWNER_REQUIRED, () -> staff.invite(staff.signedIn(bob), "MEMBER", null));
    assertThat(Teams.accept(world, Samples.person(), secondSelf)).isEqualTo("invite_expired");
    assertThat(
            Teams.accept(world, Samples.person(), staff.invite(staff.signedIn(bob), "MERCH", null)))
        .isEqualTo("done");
  }

  @Test
  void aMemberWithAnEndInvitesNobodyAndThePageOfARemovalListsWhomTheyDid() {
    Identity friend = Samples.person();
    Teams.accept(world, friend, staff.invite(staff.signedIn(bob), "MERCH", null));
    Secret open = staff.invite(staff.signedIn(bob), "MERCH", null);
    staff.putUntil(bob, "MEMBER", new End(world.clock.instant().plusSeconds(60)));

    assertRefused(Reason.OWNER_REQUIRED, () -> staff.invite(staff.signedIn(bob), "MERCH", null));
    assertThat(Teams.accept(world, Samples.person(), open)).isEqualTo("invite_expired");
    assertThat(world.the(PreviewRemoval.class).of(staff.boss, bob.user()).invited().first())
        .extracting(Membership::user)
        .containsExactly(friend.user());
  }

  @Test
  void anOwnerHasNoEndAndAnEndIsInTheFuture() {
    End soon = new End(world.clock.instant().plusSeconds(60));
    staff.putUntil(bob, "MEMBER", soon);

    assertRefused(Reason.INVALID_REQUEST, () -> staff.putUntil(bob, "OWNER", soon));
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> staff.putUntil(bob, "MEMBER", new End(world.clock.instant())));
    assertThat(staff.putUntil(bob, "OWNER", null).end()).isEqualTo(End.NEVER);
    assertThat(staff.putUntil(bob, "MEMBER", null).end()).isEqualTo(End.NEVER);
  }

  @Test
  void afterTheEndOnlyANewInviteOrAnOwnerWhoNamesAnEndReadmits() {
    Identity first = staff.guest("MERCH", Duration.ofSeconds(60));
    Identity second = staff.guest("MERCH", Duration.ofSeconds(60));
    Secret old = staff.invite(staff.boss, "MERCH", null);
    world.clock.advance(Duration.ofSeconds(61));
    ManageTeam team = world.the(ManageTeam.class);

    assertThat(Teams.accept(world, first, old)).isEqualTo("invite_expired");
    assertThat(Teams.accept(world, first, staff.invite(staff.boss, "MERCH", null)))
        .isEqualTo("done");
    assertThat(staff.membershipOf(first).end()).isEqualTo(End.NEVER);
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> team.assign(staff.boss, second.user(), "MERCH", null, null, Precondition.NONE));
    assertThat(
            team.assign(staff.boss, second.user(), "MERCH", null, End.NEVER, Precondition.NONE)
                .email())
        .isEqualTo(second.email());
  }

  @Test
  void thePreviewNamesWhatStricterRulesWouldStopAndChangesNothing() {
    IssuedToken old = world.mint(world.logIn(bob), null);
    world.clock.advance(Duration.ofDays(40));
    IssuedToken deployer = world.mint(world.logIn(bob), null, SETTINGS_DEPLOY_LIVE);
    Staff now = new Staff(world);
    new Delegations(world).trust(now.owner, Delegations.MAIN, null, SETTINGS_DEPLOY_LIVE);
    world.importKey(KeyScope.READ);
    world.importKey(KeyScope.READ_WRITE);
    now.invite(now.boss, "MERCH", null);
    now.invite(now.signedIn(bob), "MERCH", null);

    PreviewRules.Impact impact =
        world
            .the(PreviewRules.class)
            .of(
                now.boss,
                new WorkspaceRules(
                    30,
                    WorkspaceRules.Inviters.OWNERS,
                    WorkspaceRules.LiveChanges.APPROVAL,
                    AppRules.DEFAULT));

    assertThat(impact.tooOld().first()).extracting(CliToken::id).containsExactly(old.token().id());
    assertThat(List.of(impact.shortened(), impact.deployers()))
        .allSatisfy(
            some ->
                assertThat(some.first())
                    .extracting(CliToken::id)
                    .containsExactly(deployer.token().id()));
    assertThat(List.of(impact.trusts(), impact.keys(), impact.invites()))
        .extracting(Some::count)
        .containsOnly(1L);
    assertThat(world.the(PreviewRules.class).of(now.boss, WorkspaceRules.DEFAULT).isNone())
        .isTrue();
    assertThat(world.actor(old.text()).rules()).isEqualTo(WorkspaceRules.DEFAULT);
  }
}
